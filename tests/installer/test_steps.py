"""The installer's steps, on small made-up bundles and spreadsheet programs."""

import compileall
import logging

import pytest

from xl_gasvisc import templates
from xl_gasvisc.hosts import known_answer
from xl_gasvisc.hosts.calc import oxt
from xl_gasvisc.hosts.excel.client import BreakawayForbidden
from xl_gasvisc.hosts.host import Fault
from xl_gasvisc.udfs import FUNCTIONS
from xl_gasvisc.windows_installer import desktop, files, scripts, steps
from xl_gasvisc.windows_installer.addins import AddIn, all_addins

CONTENT = (files.MARKER, "python.exe", "Lib/numpy/core.pyd", "Lib/package/module.py")


class Program:
    """Its add-in is a file that holds the path of a Python."""

    def __init__(self, name, folder):
        self.name, self.file = name, folder / name
        self.bundle = self.refusal = self.block = None

    def absence(self):
        return None

    def install(self):
        if self.refusal:
            raise self.refusal
        self.file.write_text(str(self.bundle / "python.exe"))
        if self.block:
            raise self.block
        return "installed"

    def uninstall(self):
        self.file.unlink()
        return "removed"


class PC:
    def __init__(self, folder):
        self.folder, self.root = folder, folder / "xl-gasvisc"
        self.excel, self.calc = Program("Excel", folder), Program("Calc", folder)
        self.addins = [
            AddIn(self.excel, self.excel.file.read_text, self.excel.file),
            AddIn(self.calc, self.calc.file.read_text),
        ]

    def unpack(self):
        bundle = self.excel.bundle = self.calc.bundle = files.new_folder(self.root)
        for name in CONTENT:
            (bundle / name).parent.mkdir(parents=True, exist_ok=True)
            (bundle / name).write_text("pass")
        files.write_listing(bundle)
        return bundle

    def install(self):
        return steps.activate(self.unpack(), self.addins)

    def in_use(self):
        return [python and python.parent.name for python in (addin.python() for addin in self.addins)]

    def snapshot(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}


@pytest.fixture
def fresh(tmp_path, monkeypatch, caplog):
    caplog.set_level(logging.INFO)
    monkeypatch.setattr(steps, "try_out", lambda: "right")
    for name in ("add", "installed_root"):
        monkeypatch.setattr(desktop, name, lambda *_: None)
    return PC(tmp_path.resolve())


@pytest.fixture
def pc(fresh):
    assert fresh.install() == 0
    return fresh


def raising(error):
    def fail(*_):
        raise error

    return fail


def test_an_upgrade_removes_the_old_version_with_what_python_compiled(pc):
    compileall.compile_dir(pc.root / "app1", quiet=1)
    assert pc.install() == 0
    assert pc.in_use() == ["app2", "app2"]
    assert sorted(path.name for path in pc.root.iterdir()) == ["app2", "uninstall.cmd", "xl-gasvisc.cmd"]
    assert r"app2\python.exe" in (pc.root / scripts.COMMAND).read_text()


@pytest.mark.parametrize(
    ("spoil", "named"),
    [
        (lambda pc, patch: (pc.root / "app2/python.exe").write_text("cut sh"), "python.exe is missing or damaged"),
        (lambda pc, patch: (pc.root / "app2/Lib/numpy/core.pyd").unlink(), "core.pyd is missing or damaged"),
        (lambda pc, patch: patch.setattr(steps, "try_out", raising(Fault("wrong value", ""))), "wrong value"),
        (lambda pc, patch: patch.setattr(files, "is_held", pc.excel.file.__eq__), "Excel has the add-in open"),
        (lambda pc, patch: (pc.root / scripts.UNINSTALL).write_text("my own"), "is not ours"),
        (lambda pc, patch: setattr(pc.excel, "refusal", Fault("disk full", "")), "disk full"),
        (lambda pc, patch: setattr(pc.calc, "refusal", Fault("Calc is open", "")), "Calc is open"),
        (lambda pc, patch: setattr(pc.calc, "refusal", KeyboardInterrupt("stopped")), "stopped"),
    ],
)
def test_a_failed_upgrade_changes_nothing(pc, monkeypatch, spoil, named):
    bundle = pc.unpack()
    spoil(pc, monkeypatch)
    before = pc.snapshot()
    with pytest.raises((Fault, KeyboardInterrupt), match=named):
        steps.activate(bundle, pc.addins)
    assert pc.snapshot() == before
    assert pc.in_use() == ["app1", "app1"]


def test_a_program_that_never_had_the_functions_does_not_keep_them_from_the_other(fresh, caplog):
    fresh.calc.refusal = Fault("Calc is open", "")
    assert (fresh.install(), fresh.in_use()) == (4, ["app1", None])
    assert "FAULT: Calc is open" in caplog.text


def test_a_setting_that_blocks_the_addin_is_told_but_the_upgrade_stands(pc, caplog):
    pc.excel.block = Fault("only signed add-ins", "")
    assert (pc.install(), pc.in_use()) == (4, ["app2", "app2"])
    assert "only signed" in caplog.text


def test_where_the_dll_may_not_start_python_the_value_is_still_checked(pc, monkeypatch, caplog):
    monkeypatch.setattr(steps, "try_out", raising(BreakawayForbidden("in a job", "")))
    assert (pc.install(), pc.in_use()) == (4, ["app2", "app2"])
    assert "0.794102, as published" in caplog.text and "FAULT: in a job" in caplog.text
    monkeypatch.setattr(known_answer, "ARGUMENTS", (1000.0, 120.0, 0.8))
    with pytest.raises(Fault, match="should give"):
        pc.install()
    assert pc.in_use() == ["app2", "app2"]


def test_once_the_addins_are_switched_the_new_version_is_kept(pc, monkeypatch):
    monkeypatch.setattr(desktop, "add", raising(OSError("no Start menu")))
    assert (pc.install(), pc.in_use()) == (4, ["app2", "app2"])
    assert (pc.root / "app2" / files.KEEP).exists()


def test_an_old_version_that_is_running_goes_at_the_next_upgrade(pc, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(files, "is_held", lambda path: "app1" in path.parts)
        assert pc.install() == 0
    files.verify(pc.root / "app1")
    assert pc.install() == 0
    assert files.bundles_in(pc.root) == [pc.root / "app3"]


def test_a_users_folder_is_neither_installed_into_nor_removed(fresh):
    (fresh.root / "app1").mkdir(parents=True)
    (fresh.root / "app1" / "python.exe").write_text("mine")
    assert (fresh.install(), fresh.in_use()) == (0, ["app2", "app2"])
    assert (fresh.root / "app1" / "python.exe").read_text() == "mine"


def test_uninstalling_leaves_an_addin_that_another_python_has_taken_over(pc):
    pc.calc.file.write_text(str(pc.folder / "own" / "python.exe"))
    assert steps.uninstall(pc.root / "app1", pc.addins) == 0
    assert pc.in_use() == [None, "own"]
    assert {path.name for path in (pc.root / "app1").iterdir()} == set(files.top_files(pc.root / "app1"))


def test_the_python_of_the_calc_extension_is_read_from_the_profile(tmp_path, monkeypatch):
    monkeypatch.setenv("APPDATA", str(tmp_path))
    monkeypatch.setattr("sys.executable", str(tmp_path / "python.exe"))
    assert [addin.python() for addin in all_addins()] == [None, None]
    settings = tmp_path / "LibreOffice/4/user/uno_packages/cache/uno_packages/lu1.tmp_" / oxt.FILE_NAME / oxt.SETTINGS
    settings.parent.mkdir(parents=True)
    settings.write_bytes(oxt.extension_files(FUNCTIONS.values())[oxt.SETTINGS])
    assert [addin.python() for addin in all_addins()] == [None, tmp_path.resolve() / "python.exe"]


@pytest.mark.parametrize("package", ["xl_gasvisc.hosts.bundle", "xl_gasvisc.windows_installer"])
def test_an_upgrade_replaces_the_start_menu_entries_of_any_release_and_leaves_the_users(tmp_path, monkeypatch, package):
    def write_shortcut(path, program, arguments):
        path.write_bytes(f"{program} {arguments}".encode("utf-16-le"))

    monkeypatch.setenv("APPDATA", str(tmp_path))
    monkeypatch.setattr(desktop, "_register", lambda root: None)
    monkeypatch.setattr(desktop, "_write_shortcut", write_shortcut)
    menu = tmp_path / "Microsoft/Windows/Start Menu/Programs/xl-gasvisc"
    menu.mkdir(parents=True)
    for title in ("xl-gasvisc doctor", "An entry since dropped"):
        write_shortcut(menu / f"{title}.lnk", tmp_path / "app1/python.exe", f"-m {package} doctor")
    write_shortcut(menu / "Mine.lnk", tmp_path / "app1/python.exe", "-m xl_gasvisc doctor")
    desktop.add(tmp_path / "app2")
    assert {path.stem for path in menu.iterdir()} == {"Mine", *desktop.menu_entries()}
    doctor = (menu / "xl-gasvisc doctor.lnk").read_text("utf-16-le")
    assert doctor == f"{tmp_path / 'app2/python.exe'} -m xl_gasvisc.windows_installer doctor"


def test_the_start_menu_follows_the_list_of_workbooks(monkeypatch):
    monkeypatch.setattr(templates, "NAMES", ("examples", "well"))
    assert desktop.menu_entries().items() >= {
        ("xl-gasvisc examples", "open examples"),
        ("New well workbook", "open well"),
    }


@pytest.mark.parametrize("name", templates.NAMES)
def test_each_opening_of_a_template_gives_a_new_file(tmp_path, name):
    desktop.fresh_copy(name, tmp_path).write_text("my work")
    assert [desktop.fresh_copy(name, tmp_path).stem for _ in range(2)] == [f"{name} (2)", f"{name} (3)"]
    assert (tmp_path / f"{name}.xlsx").read_text() == "my work"
    with pytest.raises(Fault, match="could not be written"):
        desktop.fresh_copy(name, tmp_path / "absent")
