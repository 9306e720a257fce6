"""Sphinx settings. Each module in `_generators/` writes its pages into `_generated/` first."""

import logging
import shutil
from pathlib import Path
from runpy import run_path

from edif.version import version as edif_version

project = "edif"
release = edif_version()
extensions = ["myst_parser"]
myst_enable_extensions = ["colon_fence", "deflist", "dollarmath"]
myst_heading_anchors = 3
exclude_patterns = ["_build", "_generated/studies", "_generated/parts"]
html_theme = "furo"
html_title = "edif"
html_show_copyright = False

# The theme turns on every library's log, and the language server's would bury the warnings.
logging.getLogger("pygls").setLevel(logging.WARNING)


def generate(_app):
    here = Path(__file__).parent
    shutil.rmtree(here / "_generated", ignore_errors=True)
    (here / "_generated").mkdir()
    for generator in sorted((here / "_generators").glob("*.py")):
        run_path(str(generator))["write"](here / "_generated")


def setup(app):
    app.connect("builder-inited", generate)
