"""The pages of the site, in the order of its navigation. One module for each group of pages."""

from generator.publish.contents import (
    data,
    eset_weights,
    esets,
    formulas,
    names,
    paper,
    properties,
    shuffling,
    sizes,
    spectra,
    start,
    topics,
    verification,
)
from generator.publish.markdown.page import Page, SizePage

# These two pages list what all pages declare.
_COLUMNS = Page("columns", "Columns of the data files", lambda sizes: data.columns_context(PAGES))
_INDEX = Page("names", "Index", lambda sizes: names.context(names.Site(PAGES, SIZE_PAGES, sizes)))

#: The paper's subjects come first. The section "The atlas" has the `OVERVIEW` with the pages of
#: each n under it, and then the `SUBJECTS`. The other `SECTIONS` follow.
OPENING = start.PAGES
OVERVIEW = (topics.ACROSS,)
SUBJECTS = (*formulas.PAGES, *topics.PAGES, *esets.PAGES, *eset_weights.PAGES)
SECTIONS = {
    "Evidence": (*paper.PAGES, *verification.PAGES),
    "Using the atlas": (data.CODE, _COLUMNS, data.CITE, _INDEX),
    "Beyond the paper": (topics.NETWORK, *shuffling.PAGES, *spectra.PAGES, *properties.PAGES),
}

PAGES: tuple[Page, ...] = (
    *OPENING,
    *OVERVIEW,
    *SUBJECTS,
    *(page for section in SECTIONS.values() for page in section),
)
SIZE_PAGES: tuple[SizePage, ...] = (*sizes.SIZE_PAGES, *spectra.SIZE_PAGES)
