"""Showing the site on this machine: as it was built, or following edits."""
