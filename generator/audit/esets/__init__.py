"""The E-sets of the small star graphs, by search. Nothing here uses the atlas's formulas.

`exact_cover` lists them up to ST_6. `labellings` shows that at most six entries stand first in one
of ST_8 or ST_9. So it is in ST_7, and `layered_cover` reaches them all. `st7` sorts those into
kinds, and `st8` counts the next. `lifting` finds the sets that come from PGL(2, 5), and `labelled`
those that the published arrays describe.
"""
