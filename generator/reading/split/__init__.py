"""Step 1 of the reader: each source becomes rows of cells."""
