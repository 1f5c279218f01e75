"""The writers that turn a scene into a file. Only `canvas` and `painter` load matplotlib."""
