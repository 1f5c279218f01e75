"""Step 3 of the reader: the notations of one permutation."""
