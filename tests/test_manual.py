"""The HTML manual builds, works from disk, and cannot be built with a broken link."""

import re
import shutil
import sys
from urllib.parse import unquote

import pytest

from tests.conftest import PROJECT, run
from tools.pages import DOCS

pytestmark = pytest.mark.pip


def test_it_has_every_page_and_needs_no_network(tmp_path):
    manual = tmp_path / "manual"
    run(sys.executable, PROJECT / "install" / "build_manual.py", "--out", manual, cwd=tmp_path)
    pages = {path.relative_to(manual).with_suffix("") for path in manual.rglob("*.html")}
    assert pages >= {path.relative_to(DOCS).with_suffix("") for path in DOCS.rglob("*.md")}
    assert "cricondenbar" in (manual / "searchindex.js").read_text("utf-8")
    for page in manual.rglob("*.html"):
        html = page.read_text("utf-8")
        assert not re.findall(r'<(?:script|link|img)[^>]*(?:src|href)="(?:https?:)?//', html)
        assert str(PROJECT) not in html
        targets = re.findall(r'(?:src|href)="(?!https?:)([^"#?]+)', html)
        assert [target for target in targets if not (page.parent / unquote(target)).is_file()] == []


def test_a_broken_link_fails_the_build(tmp_path):
    docs = tmp_path / "project" / "docs"
    shutil.copytree(PROJECT / "install", docs.parent / "install")
    docs.mkdir()
    shutil.copy(DOCS / "requirements.txt", docs)
    (docs / "conf.py").write_text('extensions = ["myst_parser"]\nmyst_heading_anchors = 3\n')
    (docs / "index.md").write_text("# Title\n\n[A page](absent.md) and [a heading](#nowhere).\n")
    shown = run(sys.executable, docs.parent / "install" / "build_manual.py", cwd=tmp_path, status=1)
    assert "absent.md" in shown and "nowhere" in shown
