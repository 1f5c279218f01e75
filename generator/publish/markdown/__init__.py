"""From a template to a committed page."""
