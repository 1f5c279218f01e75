"""The E-sets of the small star graphs, by search. Nothing here uses the atlas's formulas.

`exact_cover` lists them up to ST_6. In one of ST_7, ST_8 or ST_9 at most six entries stand first,
which `labellings` shows for the last two. So `layered_cover` reaches all those of ST_7 and ST_8.
`st7` sorts the first into kinds, and `st8` counts the others. `lifting` finds the sets that come
from PGL(2, 5), and `labelled` those that the published arrays describe.
"""
