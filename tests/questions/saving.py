"""Lists as text, the way that programs save them."""

import io


def saved(write):
    file = io.StringIO()
    write(file)
    return file.getvalue()


def by_line(values):
    return "".join(f"{each}\n" for each in values)
