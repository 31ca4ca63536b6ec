"""Fixtures that tests in several folders share."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parent.parent


def lacking(reason):
    """Skip for want of a tool, unless `reason` is None. CI must have every tool, so there it fails."""
    if reason:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def run(*command, cwd, status=0):
    """All that a program prints. It must end with this status."""
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, errors="replace")
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def copy_sources(source, target):
    """Without the caches, which another process may be writing."""
    shutil.copytree(source, target, ignore=shutil.ignore_patterns("__pycache__"), dirs_exist_ok=True)


def pytest_runtest_setup(item):
    if item.get_closest_marker("calc"):
        from .hosts.calc import rig

        lacking(rig.missing())
    if item.get_closest_marker("flow"):
        lacking(None if shutil.which("flow") else "needs OPM Flow: Debian's libopm-simulators-bin")


@pytest.fixture(scope="session")
def wheel(tmp_path_factory):
    """The working tree as a wheel, built by way of its source archive."""
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--outdir", folder, PROJECT, cwd=folder)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="session")
def windows_pc(tmp_path_factory, request):
    from .hosts.excel.rigs import wine

    lacking(wine.missing())
    with wine.WindowsPC(tmp_path_factory.mktemp("wine"), request.getfixturevalue("wheel")) as pc:
        yield pc


@pytest.fixture(scope="session")
def user():
    """Someone who has run `xl-gasvisc install`."""
    from .hosts.calc import rig

    lacking(rig.User.missing())
    with rig.User() as user:
        status, shown = user.command("install")
        assert status == 0 and "installed the extension" in shown, shown
        yield user


@pytest.fixture(scope="session")
def set_up(tmp_path_factory):
    """The environment that the set-up script makes. It needs pip to reach its index."""
    folder = tmp_path_factory.mktemp("set-up")
    environment = folder / "Zoë's files" / "private environment"
    with pytest.MonkeyPatch.context() as monkeypatch:
        _use_private_profile(folder, monkeypatch)
        run(sys.executable, PROJECT / "install" / "install.py", "--dir", environment, cwd=folder)
    return environment


@pytest.fixture
def private_profile(tmp_path, monkeypatch):
    """Keeps `install` and `uninstall` away from the spreadsheet programs and commands of whoever runs the tests."""
    return _use_private_profile(tmp_path, monkeypatch)


def _use_private_profile(folder, monkeypatch):
    if sys.platform != "linux":  # there, LibreOffice finds its profile without these variables
        monkeypatch.setenv("XL_GASVISC_SOFFICE", str(folder / "absent"))
    for variable in ("APPDATA", "LOCALAPPDATA", "XDG_BIN_HOME", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(variable, str(folder / "profile"))
    return folder / "profile"
