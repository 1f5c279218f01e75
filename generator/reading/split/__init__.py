"""Step 1 of the reader: each source becomes `rows` of cells.

`objects` splits what a caller of the library passed. For a text, `text` chooses among `records`
for JSON, `tables` for CSV, and `plain` for all else.
"""
