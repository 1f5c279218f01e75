"""Handing one file to the auditor."""

from generator.audit import files
from generator.audit.files import expected


def audit(folder, name, text, graph=None):
    assert files.covers(name), f"write what {name} must hold in {expected.__file__}"
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return list(files.audit({name: folder / name}, graph))
