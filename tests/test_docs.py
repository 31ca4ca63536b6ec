"""Every example in the manual and the docstrings runs, and gives what it says."""

import ast
import doctest
import importlib
import re
import shlex
import subprocess
import sys

import pytest

from tests.support import printed
from tools.generate import reference_page
from tools.pages import DOCS
from xl_gasvisc import udfs

ROOT = DOCS.parent
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
MANUAL = "\n".join(page.read_text("utf-8") for page in PAGES)
COMMANDS = list(dict.fromkeys(re.findall(r"^    xl-gasvisc ((?:eval|template|recalc|freeze) .*)$", MANUAL, re.M)))
COMMANDS.sort(key=lambda command: not command.startswith("template"))  # the others work on those files
WITH_EXAMPLES = [path for path in (ROOT / "xl_gasvisc").rglob("*.py") if ">>> " in path.read_text("utf-8")]
WITH_EXAMPLES.remove(ROOT / "xl_gasvisc/udfs.py")  # tests/test_help.py runs those, as help() shows them


@pytest.mark.parametrize(("name", "arguments", "shown"), re.findall(r"^    =(\w+)\((.*)\) +→ (.*)$", MANUAL, re.M))
def test_formulas(name, arguments, shown):
    cell = getattr(udfs, name)(*ast.literal_eval(f"[{re.sub(',(?=,)', ',None', arguments)}]"))[0][0]
    assert cell == printed(shown) if shown[0].isdigit() else cell.startswith(shown)


@pytest.mark.calc
def test_commands(tmp_path):
    assert COMMANDS
    for command in COMMANDS:
        words = shlex.split(command)
        done = subprocess.run([sys.executable, "-m", "xl_gasvisc", *words], cwd=tmp_path, capture_output=True)
        assert done.returncode == 0, (command, done.stderr)


@pytest.mark.parametrize("page", [page for page in PAGES if ">>> " in page.read_text("utf-8")], ids=lambda p: p.name)
def test_python_in_the_pages(page):
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: path.name)
def test_docstrings(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    assert not doctest.testmod(importlib.import_module(name)).failed


def test_the_function_reference_is_current():
    assert reference_page.PAGE.read_text("utf-8") == reference_page.text(), "run python -m tools generate"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
