"""All E-sets up to ST_8, from the outer automorphisms of S_6.

`outer` has the construction for ST_6 and ST_7, and `covering` tests any set. `arrays` describes an
E-set of ST_7 or ST_8 by the labels of its parts. `st7` and `st8` sort those arrays into **kinds**:
two E-sets are of one kind if an automorphism of the graph maps one to the other. `renamings` finds
their weight distributions, and `rule` those of any E-set from its members that start with 1.
Only the modules that work on arrays load NumPy.
"""
