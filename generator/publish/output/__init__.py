"""Owning, comparing and replacing the files on disk."""
