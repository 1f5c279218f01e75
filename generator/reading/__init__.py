"""The reader, which turns what a user typed, saved or passed into permutations.

A list of them goes through four steps, which `listings` runs:

1. `split` turns a source into rows of cells.
2. `pick` takes the cells of each item from its row.
3. `notations` reads one permutation from each of those cells.
4. `report` gives notes on all that is left.

`expected` describes what a command wants from a list. To split plain text, one must often know
whether a piece of it is a node. So step 1 asks `expected`, which keeps that reading for step 3.

`journeys` and `sets` then bring the permutations of one call to one size. The rules are in
docs/permutations.md and docs/failed-nodes.md.
"""
