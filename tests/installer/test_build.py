"""What the build takes in, and what it refuses."""

import hashlib
import re
import sys
import tomllib
import zipfile

import pytest
from packaging.requirements import Requirement

from install.windows import conda, contents, inputs, interpreter
from tests.conftest import PROJECT, lacking, run
from xl_gasvisc import __version__

BUILD = (sys.executable, PROJECT / "install" / "build_installer.py", "--out", "out")


def archive(path, *names):
    with zipfile.ZipFile(path, "w") as file:
        for name in names:
            file.writestr(name, name)
    return path


def test_the_pinned_packages_are_those_that_the_project_needs():
    lines = re.findall(r"^(\w+)==(\S+) --hash=sha256:[0-9a-f]{64}$", inputs.PACKAGES.read_text(), re.M)
    pinned = {name.lower(): version for name, version in lines}
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    needed = {need.name.lower(): need.specifier for need in map(Requirement, project["dependencies"])}
    assert pinned.keys() == needed.keys() | {"pywin32"}  # which xlwings needs
    assert [name for name in needed if pinned[name] not in needed[name]] == []


def test_the_parts_of_scipy_that_we_import_are_kept():
    sources = "\n".join(path.read_text("utf-8") for path in (PROJECT / "xl_gasvisc").rglob("*.py"))
    imported = set(re.findall(r"(?:from scipy import |(?:from|import) scipy\.)(\w+)", sources))
    assert imported and imported <= set(contents.SCIPY_PARTS)


def test_with_no_conda_client_the_build_says_what_it_needs(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert run(*BUILD, cwd=tmp_path, status=1).strip() == conda.NO_CLIENT
    assert not (tmp_path / "out").exists()


@pytest.mark.long
@pytest.mark.parametrize(
    ("change", "named"), [({"sha256": "0" * 64}, "has the SHA-256"), ({"build": "absent_0"}, "could not fetch")]
)
def test_a_conda_package_that_is_not_the_pinned_one_is_refused(tmp_path, monkeypatch, change, named):
    lacking(None if conda.client() else conda.NO_CLIENT)
    [pin] = [pin._replace(**change) for pin in conda.pins() if pin.name == "libffi"]
    monkeypatch.setattr(conda, "pins", lambda: [pin])
    with pytest.raises(inputs.BuildError, match=named):
        conda.fetch(tmp_path)


def test_a_zip_that_is_not_python_orgs_is_refused(tmp_path):
    other = archive(tmp_path / "python.zip", "python.exe")
    assert interpreter.EMBEDDABLE in run(*BUILD, "--python-zip", other, cwd=tmp_path, status=1)
    assert not (tmp_path / "out").exists()


def test_a_zip_with_the_pinned_hash_is_taken(tmp_path, monkeypatch):
    path = archive(tmp_path / "python.zip", "python.exe", "python312._pth", "LICENSE.txt")
    monkeypatch.setattr(interpreter, "EMBEDDABLE_SHA256", hashlib.sha256(path.read_bytes()).hexdigest())
    expected = {"python.exe": b"python.exe", "licences/python/LICENSE.txt": b"LICENSE.txt"}
    assert interpreter.from_embeddable(path) == expected


def test_an_earlier_build_is_not_overwritten(tmp_path):
    earlier = tmp_path / "out" / f"xl-gasvisc-{__version__}-FOR-TESTS-ONLY-windows.zip"
    earlier.parent.mkdir()
    earlier.write_text("earlier")
    assert "already exists" in run(*BUILD, "--for-tests", cwd=tmp_path, status=1)
    assert earlier.read_text() == "earlier"


def test_a_package_with_no_licence_is_refused(tmp_path):
    with pytest.raises(inputs.BuildError, match="no licence"):
        contents.unpack(archive(tmp_path / "part-1.whl", "part/__init__.py"), tmp_path / "app")


@pytest.mark.pip
def test_a_package_with_another_hash_is_refused(tmp_path, monkeypatch):
    [pin] = re.findall(r"^xlsxwriter==\S+", inputs.PACKAGES.read_text(), re.M)
    monkeypatch.setattr(inputs, "PACKAGES", tmp_path / "packages.txt")
    inputs.PACKAGES.write_text(f"{pin} --hash=sha256:{'0' * 64}")
    with pytest.raises(inputs.BuildError, match="DO NOT MATCH THE HASHES"):
        inputs.wheels(tmp_path)
