"""Running MkDocs."""
