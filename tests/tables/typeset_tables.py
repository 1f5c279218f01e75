"""A table as it is read back from a PDF."""

from itertools import cycle


def assert_holds(lines, records, keys=1):
    """Each part has a line for every key, in order, and its pieces join up to the whole record."""
    starts = [" ".join(record[:keys]).split() for record in records]
    found, turns = [""] * len(records), cycle(range(len(records)))
    current, coming = None, next(turns)
    heading = lines[0].split()[0]
    for line in lines:
        words = line.replace("−", "-").split()
        if not words or words[0] == heading:
            continue
        # The end of a wrapped number can look like a key, but only empty cells leave a key alone.
        alone = words == starts[coming] and all(records[coming])
        if words[: len(starts[coming])] == starts[coming] and not alone:
            current, coming = coming, next(turns)
            words = words[len(starts[current]) :]
        found[current] += "".join(words)
    assert coming == 0
    assert found == ["".join(record[keys:]).replace(" ", "") for record in records]
