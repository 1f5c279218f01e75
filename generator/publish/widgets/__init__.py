"""What the interactive pictures show."""
