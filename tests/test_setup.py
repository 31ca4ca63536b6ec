"""The set-up script, and the package installed outside the checkout. These need pip to reach its index."""

import os
import shutil
import sys
import zipfile

import pytest

from xl_gasvisc import udfs

from .conftest import PROJECT, copy_sources, lacking, run
from .support import one, printed

pytestmark = [pytest.mark.pip, pytest.mark.usefixtures("private_profile")]
SCRIPTS = "Scripts" if os.name == "nt" else "bin"


def assert_works(environment, folder):
    """By the installed command: a value that needs the component table, the add-ins, and a workbook."""
    command, python = (environment / SCRIPTS / name for name in ("xl-gasvisc", "python"))
    assert environment.name in run(python, "-c", "import xl_gasvisc; print(ascii(xl_gasvisc))", cwd=folder)
    assert float(run(command, "eval", "GAS_SG", "CO2=1", cwd=folder)) == pytest.approx(44.01 / 28.97, rel=1e-3)
    shown = run(command, "eval", "BNS_Z", "2000", "120", "0.8", "0.2", "0.1", "0.02", "0.1", cwd=folder)
    assert float(shown.splitlines()[0]) == printed("0.794102141")
    run(command, "build", "addins", cwd=folder)
    assert zipfile.is_zipfile(folder / "addins" / "xl_gasvisc.xlam")
    assert zipfile.is_zipfile(folder / "addins" / "xl_gasvisc.oxt")
    run(command, "template", "bns_explicit", "copy.xlsx", cwd=folder)
    assert (folder / "copy.xlsx").read_bytes() == (PROJECT / "workbooks" / "bns_explicit.xlsx").read_bytes()


def test_one_command_installs_and_prints_a_table_and_can_be_repeated(set_up, tmp_path):
    shown = run(sys.executable, PROJECT / "install" / "install.py", "--dir", set_up, cwd=tmp_path)
    gas = "C1=85; C2=7; C3=3; CO2=3; N2=2"
    row = [f"{one(function(3000.0, 200.0, gas)):.6f}" for function in (udfs.BNS_Z, udfs.BNS_VISC, udfs.PEDERSEN_VISC)]
    assert ["3000", *row] in [line.split() for line in shown.splitlines()]
    assert_works(set_up, tmp_path)
    [command] = (tmp_path / "profile").rglob("xl-gasvisc*")
    assert run(command, "eval", "BNS_Z", "3000", "200", gas, cwd=tmp_path).startswith(row[0][:6])


def test_the_set_up_leaves_a_folder_that_is_in_use(tmp_path):
    (tmp_path / "report.xlsx").write_text("mine")
    shown = run(sys.executable, PROJECT / "install" / "install.py", "--dir", tmp_path, cwd=tmp_path, status=1)
    assert "in use" in shown and os.listdir(tmp_path) == ["report.xlsx"]


def test_the_set_up_names_an_environment_whose_python_is_gone(tmp_path):
    (tmp_path / "pyvenv.cfg").touch()
    shown = run(sys.executable, PROJECT / "install" / "install.py", "--dir", tmp_path, cwd=tmp_path, status=1)
    assert "no longer works" in shown


def test_the_wheel_holds_every_file_of_the_package(wheel):
    files = (path for path in (PROJECT / "xl_gasvisc").rglob("*") if path.is_file())
    wanted = {path.relative_to(PROJECT).as_posix() for path in files if "__pycache__" not in path.parts}
    wanted |= {f"xl_gasvisc/templates/workbooks/{path.name}" for path in (PROJECT / "workbooks").iterdir()}
    assert {name for name in zipfile.ZipFile(wheel).namelist() if name.startswith("xl_gasvisc/")} == wanted


@pytest.fixture
def git_url(tmp_path):
    """A repository of the working tree, as git would take it."""
    lacking(None if shutil.which("git") else "git is not installed")
    repository = tmp_path / "repository"
    for name in ("xl_gasvisc", "workbooks"):
        copy_sources(PROJECT / name, repository / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", "NOTICE.md", ".gitignore", ".gitattributes"):
        shutil.copy(PROJECT / name, repository)
    git = ("git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
    for arguments in (("init",), ("add", "."), ("commit", "--message", "Test")):
        run(*git, *arguments, cwd=repository)
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_pip_installs_a_working_package(source, request, tmp_path):
    environment = tmp_path / "new environment"
    run(sys.executable, "-m", "venv", "--without-pip", environment, cwd=tmp_path)
    pip = (sys.executable, "-m", "pip", "--python", environment)
    run(*pip, "install", "--no-compile", request.getfixturevalue(source), cwd=tmp_path)
    assert_works(environment, tmp_path)
