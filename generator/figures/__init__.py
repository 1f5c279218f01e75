"""Pictures: geometry first, as plain data, and matplotlib only in `drawing` and `charts`."""
