"""Turning a template into a committed Markdown page."""
