"""The built .exe and ZIP under Wine. The tests are one PC's history, in order, since each installation is slow."""

import ast
import re
import shutil
import subprocess
import sys
import time
import zipfile
from contextlib import contextmanager
from pathlib import PureWindowsPath

import pytest

from install.windows import conda
from tests.conftest import PROJECT, lacking, run
from tests.hosts.excel.rigs.link import block
from tests.hosts.excel.rigs.wine import HOME
from tests.support import printed
from xl_gasvisc import templates, udfs
from xl_gasvisc.hosts.excel.runtime import Runtime
from xl_gasvisc.hosts.excel.sources import SETTINGS, read_stamp
from xl_gasvisc.hosts.excel.xlam import read_addin
from xl_gasvisc.windows_installer import files

KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\xl-gasvisc"
EXTRACTED = PureWindowsPath(r"C:\Extracted (1)")
ELSEWHERE = HOME / "My programs"
READ_SHORTCUTS = """import glob, sys, pythoncom
from win32com.shell import shell
link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
for path in glob.glob(sys.argv[1] + "/*.lnk"):
    link.QueryInterface(pythoncom.IID_IPersistFile).Load(path)
    print(ascii([link.GetPath(0)[0], *link.GetArguments().split()]))
"""
IN_A_JOB = """import subprocess, sys, win32api, win32job
job = win32job.CreateJobObject(None, "")  # which forbids breakaway unless it is told otherwise
win32job.AssignProcessToJobObject(job, win32api.GetCurrentProcess())
sys.exit(subprocess.call(sys.argv[1:]))
"""
IMPORT_ALL = """import importlib, pkgutil, xl_gasvisc.udfs
for module in pkgutil.walk_packages(xl_gasvisc.__path__, "xl_gasvisc."):
    try:
        module.name.endswith("__main__") or importlib.import_module(module.name)
    except ImportError as error:
        print(error.name)
"""


@pytest.fixture(scope="module")
def download(tmp_path_factory):
    lacking(None if shutil.which("makensis") else "NSIS is not installed")
    lacking(None if conda.client() else conda.NO_CLIENT)
    folder = tmp_path_factory.mktemp("download")
    shown = run(sys.executable, PROJECT / "install" / "build_installer.py", "--for-tests", "--out", folder, cwd=folder)
    assert "FOR TESTS ONLY" in shown
    return {path.suffix: path for path in folder.glob("*FOR-TESTS-ONLY*")}


class Owner:
    """Of a PC on which the script's set-up has been run."""

    def __init__(self, pc, download):
        self.pc, self._exe = pc, download[".exe"]
        self._profile = PureWindowsPath(pc.appdata).parents[1]
        self.root = self._profile / "AppData/Local/Programs/xl-gasvisc"
        self.menu = PureWindowsPath(pc.appdata, "Microsoft/Windows/Start Menu/Programs/xl-gasvisc")
        self.documents = pc.local(self._profile / "Documents")
        if self.documents.is_symlink():  # Wine links it to the real one
            self.documents.unlink()
            self.documents.mkdir()
        pc.install_addin()
        with zipfile.ZipFile(download[".zip"]) as archive:
            archive.extractall(pc.local(EXTRACTED))

    def run_exe(self):
        return self.pc.run_without_pipes("wine", self._exe, "/S").returncode

    def run_line(self, line):
        """A command line exactly as it is written."""
        return self.pc.run_python("-c", f"import subprocess, sys; sys.exit(subprocess.call({line!a}))")

    def run_zip(self, flags=""):
        return self.run_line(rf'cmd /s /c ""{EXTRACTED}\install.cmd" --silent {flags}"')

    def registered(self, name):
        read = f"winreg.QueryValueEx(winreg.OpenKey(winreg.HKEY_CURRENT_USER, {KEY!a}), {name!a})[0]"
        return self.pc.run_python("-c", f"import winreg; print({read})").stdout.strip()

    def log(self):
        return next(self.pc.local(self._profile).rglob("xl-gasvisc-installer.log")).read_text("utf-8")

    def runtime(self):
        stamp = read_stamp(read_addin(self.pc.addin)[SETTINGS])
        return Runtime(*(stamp[field] for field in Runtime._fields))

    def shortcuts(self):
        """What each Start-menu entry runs, by its last word."""
        lines = self.pc.run_python("-c", READ_SHORTCUTS, str(self.menu)).stdout.splitlines()
        return {command[-1]: command for command in map(ast.literal_eval, lines)}

    def calculate(self, *call):
        with self.pc.link() as link:
            return link.call(self.runtime(), *call)["value"]

    def assert_works_from(self, bundle):
        assert self.runtime().python == str(bundle / "python.exe")
        assert self.calculate("BNS_Z", 2000, 120, 0.8, 0.2, 0.1, 0.02, 0.1) == printed("0.794102141")

    def found_in(self, folder):
        place = self.pc.local(folder)
        return sorted(path.relative_to(place).as_posix() for path in place.rglob("*") if path.is_file())

    @contextmanager
    def running(self, python, code):
        command = ["wine", str(python), "-c", f"import sys; {code}; print(flush=True); sys.stdin.read()"]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        with subprocess.Popen(command, env=self.pc.env, **pipes) as process:
            assert process.stdout.readline()
            yield

    def excel_open(self):
        path = rf"{self.pc.appdata}\Microsoft\Excel\XLSTART\{self.pc.addin.name}"
        return self.running(
            self.pc.python, f"import win32file; file = win32file.CreateFile({path!a}, 1 << 31, 1, None, 3, 0, None)"
        )


@pytest.fixture(scope="module")
def owner(windows_pc, download):
    yield Owner(windows_pc, download)
    windows_pc.install_addin()


def test_the_download_has_each_licence_and_nothing_of_xlwings_pro(owner):
    bundle = owner.pc.local(EXTRACTED / "app")
    parts = {"numpy", "scipy", "pyopenvba", "pywin32", "threadpoolctl", "xlsxwriter", "xlwings"}
    assert {path.name for path in (bundle / "licences").iterdir()} == parts | {pin.name for pin in conda.pins()}
    for name in ("LICENSE", "NOTICE.md"):
        assert (bundle / name).read_bytes() == (PROJECT / name).read_bytes()
    assert [name for name in files.listed(bundle) if "xlwings/pro" in name or "xlwingslib" in name] == []
    assert "FOR TESTS ONLY" in (bundle / "xl-gasvisc-bundle.txt").read_text()


def test_the_download_has_each_visual_c_library_that_it_names(owner):
    """Wine has its own copies, so nothing else here would miss one. A new Windows PC has none."""
    bundle = owner.pc.local(EXTRACTED / "app")
    binaries = [bundle / name for name in files.listed(bundle) if name.endswith((".dll", ".pyd", ".exe"))]
    library = re.compile(rb"(?:vcruntime|msvcp|vcomp|concrt|mfc)1\d\d[\w-]*\.dll")
    named = {name.decode() for path in binaries for name in library.findall(path.read_bytes().lower())}
    assert "vcruntime140.dll" in named
    assert named <= {path.name.lower() for path in binaries}


def test_with_excel_open_it_says_so_and_changes_nothing(owner):
    before = owner.pc.addin.read_bytes()
    with owner.excel_open():
        assert owner.run_exe() == 3
    assert "Excel has the add-in open" in owner.log()
    assert owner.pc.addin.read_bytes() == before
    assert not owner.pc.local(owner.root).exists()


def test_it_installs_over_the_scripts_set_up_and_calculates(owner):
    assert owner.run_exe() == 0, owner.log()
    owner.assert_works_from(owner.root / "app1")
    assert owner.pc.local(owner.pc.python).exists()
    assert owner.registered("InstallLocation") == str(owner.root)
    done = owner.run_line(rf'cmd /c call "{owner.root}\xl-gasvisc.cmd" --version')
    assert done.stdout.split() == ["xl-gasvisc", owner.registered("DisplayVersion")]


def test_its_packages_give_what_this_machines_do(owner):
    gas = (3000, 200, "C1=90; C2=10")
    assert owner.calculate("GAS_VISC", *gas) == pytest.approx(udfs.GAS_VISC(*gas)[0][0], rel=1e-9)
    pressures, measured = [[2000], [3000], [4000]], [[0.2], [0.22], [0.24]]
    there = owner.calculate("VISC_TUNE", "LBC", block(pressures), 200, "C1=40; nC10=60", block(measured))["items"]
    here = block(udfs.VISC_TUNE("LBC", pressures, 200, "C1=40; nC10=60", measured))["items"]
    numbers = [[cell for cell in cells if isinstance(cell, int | float)] for cells in (there, here)]
    assert numbers[0] and numbers[0] == pytest.approx(numbers[1], rel=1e-3, abs=1e-3)


def test_nothing_that_our_modules_import_has_been_left_out(owner):
    done = owner.pc.run(str(owner.root / "app1" / "python.exe"), "-c", IMPORT_ALL)
    assert done.returncode == 0, done.stderr
    assert set(done.stdout.split()) <= {"uno", "unohelper"}  # which LibreOffice's own Python has


def test_the_start_menu_opens_the_manual(owner):
    opened = owner.pc.local(r"C:\opened.txt")
    browser = r'cmd /c echo "%1">C:\opened.txt'
    for key, value in ((".html", "browser"), (r"browser\shell\open\command", browser)):
        owner.pc.run("reg", "add", rf"HKCR\{key}", "/ve", "/d", value, "/f").check_returncode()
    done = owner.pc.run(*owner.shortcuts()["manual"])
    assert done.returncode == 0, done.stdout + done.stderr
    deadline = time.monotonic() + 60
    while not (opened.exists() and opened.read_text()) and time.monotonic() < deadline:
        time.sleep(0.1)
    page = owner.pc.local(opened.read_text().strip().strip('"'))
    assert page == owner.pc.local(owner.root / "app1/manual/index.html")
    assert "xl-gasvisc" in page.read_text("utf-8") and page.with_name("searchindex.js").exists()


def test_the_start_menu_has_doctor_and_a_fresh_copy_of_each_template(owner):
    commands = owner.shortcuts()
    assert commands.keys() == {"doctor", "manual", *templates.NAMES}
    assert "No fault found" in owner.pc.run(*commands["doctor"]).stdout
    (owner.documents / "pvt_report.xlsx").write_text("my work")
    assert "could not open" in owner.pc.run(*commands["pvt_report"]).stdout  # this PC has no spreadsheet program
    assert (owner.documents / "pvt_report.xlsx").read_text() == "my work"
    assert (owner.documents / "pvt_report (2).xlsx").read_bytes() == (
        templates.CHECKOUT / "pvt_report.xlsx"
    ).read_bytes()


def test_an_upgrade_that_cannot_calculate_leaves_the_old_one_working(owner):
    bundle = owner.pc.local(EXTRACTED / "app")
    server = bundle / "Lib/site-packages/xl_gasvisc/hosts/excel/server.py"
    sound, before = server.read_bytes(), owner.found_in(owner.root)
    server.write_text("raise SystemExit")
    files.write_listing(bundle)
    done = owner.run_zip()
    server.write_bytes(sound)
    files.write_listing(bundle)
    assert (done.returncode, "could not start Python" in done.stdout) == (2, True), done.stdout + done.stderr
    assert owner.found_in(owner.root) == before
    owner.assert_works_from(owner.root / "app1")


def test_an_upgrade_in_a_job_that_forbids_breakaway_replaces_our_files_and_keeps_the_users(owner, download):
    owner.pc.local(owner.root / "app1/Lib/notes.txt").write_text("mine")
    assert owner.pc.run_python("-c", IN_A_JOB, f"Z:{download['.exe']}", "/S").returncode == 4, owner.log()
    told = owner.log().rpartition("Tried out")[2]
    assert "without xlwings' DLL: BNS_Z" in told and "forbids breakaway" in told and "blocked" not in told
    owner.assert_works_from(owner.root / "app2")
    assert [path.name for path in owner.pc.local(owner.root / "app1").rglob("*")] == ["Lib", "notes.txt"]


def test_the_zip_installs_too_and_can_move_the_installation(owner):
    done = owner.run_zip(f'--dir "{ELSEWHERE}"')
    assert done.returncode == 0, done.stdout + done.stderr
    shutil.rmtree(owner.pc.local(EXTRACTED))
    owner.assert_works_from(ELSEWHERE / "app1")
    assert owner.found_in(owner.root) == ["app1/Lib/notes.txt"]


def test_uninstalling_waits_for_the_spreadsheet_and_removes_only_our_files(owner):
    mine = ["app1/Lib/site-packages/mine.py", "app1/mine.dll", "well 7.xlsx"]
    for name in mine:
        owner.pc.local(ELSEWHERE / name).write_text("mine")
    command = owner.registered("QuietUninstallString")
    for busy in (owner.excel_open(), owner.running(ELSEWHERE / "app1/python.exe", "import numpy")):
        with busy:
            done = owner.run_line(command)
        assert (done.returncode, "close every Excel" in done.stdout) == (3, True), done.stdout + done.stderr
    assert owner.pc.addin.exists()
    done = owner.run_line(command)
    assert done.returncode == 0, done.stdout + done.stderr
    assert owner.found_in(ELSEWHERE) == mine
    assert not owner.pc.addin.exists() and not owner.pc.local(owner.menu).exists()
    assert owner.registered("InstallLocation") == ""
