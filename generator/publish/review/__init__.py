"""What differs between two versions of site/pages, told as a reviewer would ask for it.

`versions` reads the files, and `passages` takes each apart into tables and sentences.
`table_changes` and `sentence_changes` compare those, and `comparison` does so for all files.
`repeats` sets aside what only restates another change, and `report` words the rest.
"""
