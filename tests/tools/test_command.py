"""`python -m tools`: every command can be reached, and does nothing when it is only asked for help."""

import pkgutil
import subprocess
import sys

import pytest

from tests.conftest import PROJECT
from tools import fitting
from tools.__main__ import COMMANDS, main
from tools.fitting import command as fit
from tools.generate import api_stub, reference_page


def test_help_lists_every_command():
    shown = subprocess.check_output([sys.executable, "-m", "tools", "--help"], cwd=PROJECT, text=True)
    assert COMMANDS.keys() <= {line.split()[0] for line in shown.splitlines() if line.startswith("    ")}


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_has_its_own_help(name, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([name, "--help"])
    assert capsys.readouterr().out.startswith(f"usage: python -m tools {name} ")


@pytest.mark.parametrize("words", ["", "benchmarks", "fit", "fit nothing", "workbooks nothing", "generate more"])
def test_wrong_usage_is_refused(words):
    with pytest.raises(SystemExit, match="2"):
        main(words.split())


def test_every_fit_is_listed_and_one_runs(capsys):
    modules = {module.name for module in pkgutil.iter_modules(fitting.__path__)} - {"command"}
    assert {name.replace("-", "_") for name in fit.FITS} == modules
    main(["fit", "friction-constants"])
    assert capsys.readouterr().out.startswith("H2S ")


def test_generate_writes_the_committed_files(tmp_path, monkeypatch):
    committed = [reference_page.PAGE.read_bytes(), api_stub.STUB.read_bytes()]
    monkeypatch.setattr(reference_page, "PAGE", tmp_path / "page")
    monkeypatch.setattr(api_stub, "STUB", tmp_path / "stub")
    main(["generate"])
    assert [(tmp_path / name).read_bytes() for name in ("page", "stub")] == committed
