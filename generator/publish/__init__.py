"""Which files the site has, and how they are rendered, written, compared and served."""
