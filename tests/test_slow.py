"""The marks, the guard and `--quick` of slow.py, tried on made-up tests whose programs do not exist."""

import subprocess
import sys

import pytest

from .conftest import PROJECT, run

TESTS = """
import subprocess, pytest

@pytest.fixture
def windows_pc(): pass

@pytest.fixture
def pc(windows_pc): pass

def test_by_fixture(pc): pass

@pytest.mark.calc
def test_by_hand():
    with pytest.raises(FileNotFoundError):
        subprocess.run(["absent/soffice"])

def test_plain(): pass
"""


@pytest.mark.parametrize(("flags", "outcome"), [((), "3 passed in"), (("--quick",), "1 passed, 2 deselected in")])
def test_quick_leaves_out_what_is_marked(tmp_path, monkeypatch, flags, outcome):
    (tmp_path / "test_made_up.py").write_text(TESTS)
    monkeypatch.setenv("PYTHONPATH", str(PROJECT))
    assert outcome in run(sys.executable, "-m", "pytest", "-p", "tests.slow", "test_made_up.py", *flags, cwd=tmp_path)


@pytest.mark.parametrize(
    ("command", "mark"),
    [
        ("soffice --headless", "calc"),
        ("unopkg list", "calc"),
        ("python -m xl_gasvisc recalc a.xlsx b.xlsx", "calc"),
        ("wine python.exe", "wine"),
        ("flow MODEL.DATA", "flow"),
        ("python -m pip install numpy", "pip"),
        ("python install/install.py", "pip"),
    ],
)
def test_a_test_with_no_mark_cannot_start_a_slow_program(tmp_path, command, mark):
    program, *arguments = command.split()
    with pytest.raises(pytest.fail.Exception, match=f"@pytest.mark.{mark}"):
        subprocess.run([tmp_path / program, *arguments])
