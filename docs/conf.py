"""Sphinx's settings for the HTML manual, which must work from disk with no network. See install/build_manual.py."""

import runpy
from pathlib import Path

project = "xl-gasvisc"
copyright = "the xl-gasvisc maintainers"
release = runpy.run_path(str(Path(__file__).parents[1] / "xl_gasvisc" / "version.py"))["__version__"]

extensions = ["myst_parser"]
myst_heading_anchors = 3
smartquotes = False  # so that a formula can be copied from any page
highlight_language = "none"

html_theme = "furo"
html_title = f"{project} {release}"
html_copy_source = False
html_use_index = False
html_show_sphinx = False
