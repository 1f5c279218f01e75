"""The pages of the site, in the order of its navigation. One module for each group of pages."""

from generator.publish.contents import (
    data,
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

#: The paper's subjects come first. The section "The atlas" has the `OVERVIEW` with the pages of
#: each n under it, and then the `SUBJECTS`. The other `SECTIONS` follow.
OPENING = start.PAGES
OVERVIEW = (topics.ACROSS,)
SUBJECTS = (*formulas.PAGES, *topics.PAGES, *esets.PAGES)
SECTIONS = {
    "Evidence": (*paper.PAGES, *verification.PAGES),
    "Using the atlas": (*data.PAGES, *names.PAGES),
    "Beyond the paper": (topics.NETWORK, *shuffling.PAGES, *spectra.PAGES, *properties.PAGES),
}

PAGES = (
    *OPENING,
    *OVERVIEW,
    *SUBJECTS,
    *(page for section in SECTIONS.values() for page in section),
)
SIZE_PAGES = (*sizes.SIZE_PAGES, *spectra.SIZE_PAGES)
