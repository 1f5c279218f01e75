"""The failures that reach a user as one line instead of a traceback."""


class AtlasError(Exception):
    """The work was tried and failed. The command line exits with 1."""


class InputError(AtlasError, ValueError):
    """The call itself was wrong. The command line exits with 2."""


def quoted(text: str) -> str:
    """What a user typed, fit for a message: one short line with no control characters."""
    shown = "".join(char if char.isprintable() else "?" for char in text[:40])
    return f"'{shown}...'" if len(text) > 40 else f"'{shown}'"
