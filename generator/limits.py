"""The largest n for each kind of work, and what to do instead beyond it."""

from typing import NamedTuple

from generator.errors import InputError


class Limit(NamedTuple):
    """`work` is offered up to n = `largest`."""

    work: str
    largest: int

    def enforce(self, n: int) -> None:
        """Refuse an n outside 2..largest, naming what does work at that size."""
        if n < 2:
            raise InputError(f"n = {n} is too small: {self.work} takes n from 2 to {self.largest}")
        if n > self.largest:
            raise InputError(
                f"n = {n} is past the limit: {self.work} takes n from 2 to {self.largest}; "
                + self._instead(n)
            )

    def _instead(self, n: int) -> str:
        if self is VERIFY and n <= BUILD.largest:
            return f"'build --n {n} --out DIR' checks the identities at that size"
        if self is UNPRUNED_PICTURE and n <= UNPRUNED_GRAPHML.largest:
            return "a .graphml file works at that size"
        if self is PICTURE and n <= GRAPHML.largest:
            return "a .graphml file works at that size"
        if n <= TABLE.largest:
            return f"'table vertices {n}' works at that size"
        if n <= DISTRIBUTION.largest:
            return f"'table distribution {n}' works at that size"
        return f"no command goes beyond n = {DISTRIBUTION.largest}"


BUILD = Limit("build", 30)
PICTURE = Limit("a picture", 20)
UNPRUNED_PICTURE = Limit("a picture of the unpruned tree", 16)
GRAPHML = Limit("GraphML", 40)
UNPRUNED_GRAPHML = Limit("GraphML of the unpruned tree", 25)
TABLE = Limit("this table", 60)
DISTRIBUTION = Limit("the distribution table", 10_000)
LOCATE = Limit("locate", 10_000)
VERIFY = Limit("verify", 10)

#: The largest n for which the site draws each graph.
DRAWN = {"lambda": 16, "index": 16, "gamma": 16, "unpruned": 12, "quotient": 8}
