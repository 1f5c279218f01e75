"""Handing one file to the auditor."""

from generator.audit import files


def audit(folder, name, text, graph=None):
    assert files.covers(name), str(next(files.without_expectation([name])))
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return list(files.audit({name: folder / name}, graph))
