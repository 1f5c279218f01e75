"""The reader, which turns what a user typed, saved or passed into permutations.

An input has one reading, or it is refused. docs/permutations.md has the rules.

One permutation is a `written.Written`, made by `texts` with the help of `notations`, or by
`objects`. A list is a stream of `items`: from a text by `lists`, with `heads` and `tables`, or from
JSON and objects by `records`. What a text leaves open is settled in `together`, by the rest of its
call. `calls` runs all that for a route or a set.
"""
