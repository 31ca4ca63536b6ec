"""What the set-up does with a wrong Python, a missing wheel and other people's files. None needs a network."""

import importlib
import os
import sys
import zipfile
from pathlib import Path

import pytest

from .conftest import PROJECT, run

sys.path.append(str(PROJECT / "install"))
command, environment, packages, pythons, run_tests = map(
    importlib.import_module, ("command", "environment", "packages", "pythons", "run_tests")
)
posix = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are those of Linux and macOS")


def python(version=(3, 13), platform="win-amd64", home=r"C:\Python", has_ensurepip=True):
    return pythons.Python(Path("python{}.{}".format(*version)), version, platform, home, has_ensurepip)


@pytest.fixture
def computer(monkeypatch):
    """A PC with these Pythons. xlwings' DLLs come for all but 3.98, and for 3.99 there is no NumPy."""

    def with_pythons(*installed):
        by_name = {str(one.path): one for one in installed}

        def succeeds(program, *arguments):
            if "venv" in arguments:
                (arguments[-1] / "pyvenv.cfg").touch()
                environment.python_of(arguments[-1]).parent.mkdir()
                environment.python_of(arguments[-1]).write_text(str(program))
            return True

        def examine(path):
            return by_name[path.read_text()]._replace(path=path) if path.exists() else None

        def install(path, *_):
            if examine(path).version == (3, 99):
                raise packages.Unfit("has no ready-made numpy")
            if examine(path).version != (3, 98):
                (path.parent.parent / "xlwings64-1.dll").touch()

        monkeypatch.setattr(pythons, "installed", lambda: installed)
        monkeypatch.setattr(pythons, "examine", examine)
        monkeypatch.setattr(environment, "succeeds", succeeds)
        monkeypatch.setattr(packages, "install", install)

    return with_pythons


def left_by_a_wrong_python(folder):
    environment.python_of(folder).parent.mkdir()
    environment.python_of(folder).write_text("python3.98")
    (folder / "pyvenv.cfg").touch()
    (folder / "report.xlsx").write_text("mine")


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        (python((3, 10)), "older than 3.11"),
        (python((3, 12), "win32"), "x64"),
        (python((3, 12), "win-arm64"), "x64"),
        (python((3, 12), home=r"C:\WindowsApps\PythonSoftwareFoundation.Python.3.12"), "Microsoft Store"),
        (python((3, 12), "linux-x86_64", has_ensurepip=False), "python3-venv"),
        (python((3, 98)), "DLLs"),
        (python((3, 99)), "numpy"),
    ],
)
def test_a_wrong_python_is_passed_over_or_the_right_one_is_named(computer, tmp_path, capsys, wrong, named):
    computer(wrong)
    with pytest.raises(SystemExit, match=r"Python 3\.13.* from python\.org"):
        environment.prepare(tmp_path)
    assert named in capsys.readouterr().out and os.listdir(tmp_path) == [environment.MARK]
    computer(wrong, python())
    assert environment.prepare(tmp_path).read_text() == "python3.13"


@pytest.mark.parametrize("known_by", ["mark", "name"])
def test_our_own_environment_is_made_anew_and_a_users_file_in_it_stays(computer, tmp_path, monkeypatch, known_by):
    left_by_a_wrong_python(tmp_path)
    if known_by == "mark":
        (tmp_path / environment.MARK).touch()
    else:
        monkeypatch.setattr(environment, "USUAL_FOLDER", tmp_path)
    computer(python((3, 98)))
    with pytest.raises(SystemExit):
        environment.prepare(tmp_path)
    assert environment.python_of(tmp_path).read_text() == "python3.98"
    computer(python((3, 98)), python())
    assert environment.prepare(tmp_path).read_text() == "python3.13"
    assert (tmp_path / "report.xlsx").read_text() == "mine" and not list(tmp_path.glob("previous*"))


def test_someone_elses_environment_is_never_replaced(computer, tmp_path):
    left_by_a_wrong_python(tmp_path)
    before = sorted(tmp_path.rglob("*"))
    computer(python((3, 98)), python())
    with pytest.raises(SystemExit, match="did not make"):
        environment.prepare(tmp_path)
    assert sorted(tmp_path.rglob("*")) == before


@posix
def test_pythons_on_the_search_path_follow_this_one_from_the_newest_down(tmp_path, monkeypatch):
    for minor in (12, 14):
        (tmp_path / f"python3.{minor}").write_text(f"""#!/bin/sh\necho '[[3, {minor}], "linux", "/opt", true]'""")
        (tmp_path / f"python3.{minor}").chmod(0o755)
    (tmp_path / "python3.13").write_text("does not run")
    monkeypatch.setenv("PATH", str(tmp_path))
    assert [one.version for one in pythons.installed()] == [sys.version_info[:2], (3, 14), (3, 12)]


@pytest.mark.pip
def test_real_pip_tells_a_missing_wheel_from_an_index_that_gives_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", tmp_path.as_uri())
    (tmp_path / "peer-1-cp27-cp27m-win32.whl").touch()
    with pytest.raises(SystemExit, match="network"):
        packages.install(sys.executable, "peer")
    with zipfile.ZipFile(tmp_path / "XlsxWriter-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("XlsxWriter-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: XlsxWriter\nVersion: 1\n")
        wheel.writestr("XlsxWriter-1.dist-info/WHEEL", "Wheel-Version: 1.0\n")
    with pytest.raises(packages.Unfit, match="no ready-made peer"):
        packages.install(sys.executable, "peer")


def test_a_test_tool_with_no_wheel_does_not_keep_out_the_others(monkeypatch, capsys):
    installed = []

    def install(_, *tools):
        if "pyaga8" in tools:
            raise packages.Unfit("has no ready-made pyaga8")
        installed.extend(tools)

    monkeypatch.setattr(packages, "install", install)
    run_tests.install_tools(sys.executable, ["pytest", "pyaga8", "scipy"])
    assert installed == ["pytest", "scipy"] and "need pyaga8 will be skipped" in capsys.readouterr().out


@pytest.mark.parametrize(("ci", "outcome"), [("", "2 skipped, 1 error"), ("true", "1 failed, 2 errors")])
def test_only_a_missing_test_tool_is_a_reason_to_skip_and_not_in_ci(tmp_path, monkeypatch, ci, outcome):
    files = {
        "conftest": "import sys; sys.modules['pyaga8'] = None",
        "test_early": "import pyaga8.part",
        "test_late": "def test(): import pyaga8.part",
        "test_mistyped": "import pyaga9",
    }
    for name, text in files.items():
        (tmp_path / f"{name}.py").write_text(text)
    monkeypatch.setenv("CI", ci)
    monkeypatch.setenv("PYTHONPATH", str(PROJECT))
    pytest_command = (sys.executable, "-m", "pytest", "-p", "tests.missing_packages", "--continue-on-collection-errors")
    assert outcome in run(*pytest_command, cwd=tmp_path, status=1)


@posix
def test_the_command_is_typed_as_in_the_readme_and_follows_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_BIN_HOME", str(tmp_path / "my bin"))
    monkeypatch.setenv("PATH", str(tmp_path / "empty"))
    for name in ("first", "Zoë's $second"):
        real = tmp_path / name / "xl-gasvisc"
        real.parent.mkdir()
        real.write_text('#!/bin/sh\necho "$0" "$1"')
        real.chmod(0o755)
        export = command.publish(real.with_name("python")).partition("first run: ")[2]
        assert run("/bin/sh", "-c", f"{export}; xl-gasvisc 'a  b'", cwd=tmp_path) == f"{real} a  b\n"
    monkeypatch.setenv("PATH", str(tmp_path / "my bin"))
    assert "You can now type" in command.publish(real.with_name("python"))


@posix
@pytest.mark.parametrize("is_link", [False, True])
def test_someone_elses_command_is_left(tmp_path, monkeypatch, is_link):
    monkeypatch.setenv("XDG_BIN_HOME", str(tmp_path))
    theirs = tmp_path / "xl-gasvisc"
    theirs.symlink_to(tmp_path / "gone") if is_link else theirs.write_text("mine")
    assert str(tmp_path / "bin" / "xl-gasvisc") in command.publish(tmp_path / "bin" / "python")
    assert not theirs.exists() if is_link else theirs.read_text() == "mine"
