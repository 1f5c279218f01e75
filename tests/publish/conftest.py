import shutil

import pytest

from tests.publish.checkouts import Checkout
from tests.support import ROOT


@pytest.fixture
def checkout(tiny, tmp_path):
    made = Checkout(shutil.copytree(tiny, tmp_path / "checkout"))
    for name in ".gitignore", ".gitattributes":
        shutil.copy(ROOT / name, made.folder)
    made.git("init", "-b", "main")
    made.git("add", "-A")
    made.git("commit", "-m", "Start")
    return made
