"""`install`, `uninstall`, `doctor`, the server and the .cmd files, in Windows Python under Wine."""

import shutil
import subprocess
import tomllib
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath

import pytest

from install.windows import inputs
from tests.conftest import PROJECT, copy_sources
from tests.support import printed
from xl_gasvisc.hosts.excel.runtime import current_runtime
from xl_gasvisc.hosts.excel.sources import module_sources
from xl_gasvisc.hosts.excel.xlam import write_addin
from xl_gasvisc.udfs import FUNCTIONS

from .rigs.wine import BASE_PYTHON, ENVIRONMENT, HOME

SITE = ENVIRONMENT / "Lib" / "site-packages"
OFFICE = r"HKCU\Software\Policies\Microsoft\Office"
EXAMPLE = ("BNS_Z", 2000, 120, 0.8, 0.2, 0.1, 0.02, 0.1)


@pytest.fixture(scope="module")
def installed(windows_pc):
    runtime = windows_pc.install_addin()
    return runtime, windows_pc.addin.read_bytes()


@pytest.fixture
def runtime(installed):
    return installed[0]


@pytest.fixture
def pc(windows_pc, installed):
    """With the add-in installed, before the test and after it."""
    yield windows_pc
    windows_pc.addin.parent.mkdir(parents=True, exist_ok=True)
    windows_pc.addin.write_bytes(installed[1])


@contextmanager
def replaced(path, text=None):
    """For a while, the file holds this text, or is not there."""
    original = path.read_bytes() if path.exists() else None
    path.unlink() if text is None else path.write_text(text)
    try:
        yield
    finally:
        path.unlink() if original is None else path.write_bytes(original)


@contextmanager
def locked(pc):
    """Another process has the add-in open, as Excel does."""
    hold = "import sys; file = open(sys.argv[1]); print(flush=True); sys.stdin.read()"
    command = ["wine", pc.python, "-c", hold, rf"{pc.appdata}\Microsoft\Excel\XLSTART\{pc.addin.name}"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, env=pc.env, **pipes) as holder:
        assert holder.stdout.readline()
        yield


def fault(done):
    assert done.returncode == 1, done.stdout + done.stderr
    assert "Remedy: " in done.stderr and "Traceback" not in done.stderr.partition("FAULT")[0]
    return done.stderr


def test_doctor_follows_every_link_to_the_published_value(pc):
    done = pc.cli("doctor")
    assert done.returncode == 0, done.stderr
    assert "DLL and COM server, BNS_Z(2000, 120, 0.8, 0.2, 0.1, 0.02, 0.1) = 0.794102" in done.stdout


def test_uninstall_removes_our_file_alone(pc):
    with replaced(pc.addin.with_name("PERSONAL.XLSB"), "macros"):
        assert pc.cli("uninstall").returncode == 0
        assert [path.name for path in pc.addin.parent.iterdir()] == ["PERSONAL.XLSB"]
    assert "not installed" in fault(pc.cli("doctor"))


def test_excel_is_found_by_its_registration_and_otherwise_nothing_is_installed(pc):
    shutil.rmtree(pc.addin.parent.parent)
    assert "Excel: skipped: not found" in pc.cli("install").stdout
    assert not pc.addin.exists()
    key = r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
    pc.run("reg", "add", key, "/d", r"C:\Office\EXCEL.EXE", "/f").check_returncode()
    assert pc.cli("install").returncode == 0
    assert pc.addin.exists()


def test_with_excel_open_only_a_change_has_to_wait(pc, runtime):
    with locked(pc):
        assert pc.cli("install").returncode == 0
        assert "close every Excel window" in fault(pc.cli("uninstall"))
    write_addin(pc.addin, module_sources([FUNCTIONS["BNS_Z"]], runtime))
    before = pc.addin.read_bytes()
    with locked(pc):
        assert "close every Excel window" in fault(pc.cli("install"))
    assert [path.read_bytes() for path in pc.addin.parent.iterdir()] == [before]


@pytest.mark.parametrize(
    ("count", "change", "named"),
    [
        (None, {"xlwings": "0.30.0"}, "is for xlwings 0.30.0"),
        (None, {"python": r"C:\moved\python.exe"}, "no longer there"),
        (None, {"python": r"C:\windows\notepad.exe"}, "another Python"),
        (1, {}, "out of date"),
    ],
)
def test_doctor_names_a_stale_addin_and_install_mends_it(pc, runtime, count, change, named):
    write_addin(pc.addin, module_sources(list(FUNCTIONS.values())[:count], runtime._replace(**change)))
    assert named in fault(pc.cli("doctor"))
    assert pc.install_addin() == runtime


@pytest.mark.parametrize(
    ("file", "text", "named"),
    [
        (ENVIRONMENT / "xlwings64-0.37.8.dll", None, "xlwings64-0.37.8.dll is missing"),
        (ENVIRONMENT / "xlwings32-0.37.8.dll", None, "32-bit Excel"),
        (ENVIRONMENT / "xlwings64-0.37.8.dll", "damaged", "does not load"),
        (SITE / "xl_gasvisc/hosts/excel/server.py", "raise SystemExit", "could not start Python"),
        (SITE / "numpy/__init__.py", "raise ImportError('NumPy is damaged')", "NumPy is damaged"),
    ],
    ids=["no DLL", "no 32-bit DLL", "damaged DLL", "server", "NumPy"],
)
def test_doctor_names_a_damaged_file(pc, file, text, named):
    with replaced(pc.local(file), text):
        assert named in fault(pc.cli("doctor"))


@pytest.mark.parametrize(
    ("key", "value", "named"),
    [
        ("Security", ("/v", "RequireAddinSig", "/t", "REG_DWORD", "/d", "1"), "only signed"),
        (
            r"Resiliency\DisabledItems",
            ("/v", "1A2B", "/t", "REG_BINARY", "/d", r"c:\x\xl_gasvisc.xlam".encode("utf-16-le").hex()),
            "Disabled Items",
        ),
    ],
    ids=["unsigned", "disabled"],
)
def test_doctor_names_a_setting_that_blocks_the_addin(pc, key, value, named):
    pc.run("reg", "add", rf"{OFFICE}\16.0\Excel\{key}", *value, "/f").check_returncode()
    try:
        assert named in fault(pc.cli("doctor"))
    finally:
        pc.run("reg", "delete", OFFICE, "/f").check_returncode()


def test_doctor_reads_defenders_rules_and_the_cloud_policy_from_the_registry(pc):
    rules = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
    cloud = r"HKCU\Software\Policies\Microsoft\Cloud\Office\16.0\Common\Security\Trusted Locations"
    rule = "D4F940AB-401B-4EFC-AADC-AD5F3C50688A"
    try:
        pc.run("reg", "add", rules, "/v", rule, "/d", "1", "/f").check_returncode()
        done = pc.cli("install")
        assert done.returncode == 0 and rule in done.stdout
        pc.run("reg", "add", cloud, "/v", "Allow User Locations", "/t", "REG_DWORD", "/d", "0", "/f").check_returncode()
        told = fault(pc.cli("doctor"))
        assert rule in told and pc.python in told and "XLSTART a Trusted Location" in told
    finally:
        for key in (rules, cloud):
            pc.run("reg", "delete", key, "/f")


def test_in_the_installers_python_no_remedy_speaks_of_pip(pc):
    with replaced(pc.local(ENVIRONMENT / "xl-gasvisc-bundle.txt"), ""):
        for file in (pc.addin, pc.local(ENVIRONMENT / "xlwings64-0.37.8.dll")):
            with replaced(file):
                remedy = fault(pc.cli("doctor")).partition("Remedy")[2]
            assert "installer again" in remedy and "pip" not in remedy


def test_python_starts_although_the_dll_garbles_the_temporary_folders_name(pc):
    folder = r"C:\users\Пётр\Temp"
    pc.local(folder).mkdir(parents=True)
    start = f"import os, sys; os.environ['TMP'] = os.environ['TEMP'] = {folder!a}; from xl_gasvisc.cli import main"
    done = pc.run_python("-c", f"{start}; sys.exit(main(['doctor']))")
    assert done.returncode == 0, done.stderr


def test_the_set_up_finds_a_registered_python_and_offers_the_command(pc):
    key = r"HKCU\Software\Python\PythonCore\3.12\InstallPath"
    pc.run("reg", "add", key, "/v", "ExecutablePath", "/d", r"C:\Py\python.exe", "/f").check_returncode()
    shutil.copytree(PROJECT / "install", pc.local(r"C:\set-up"), dirs_exist_ok=True)
    script = r"""import os, pathlib, sys
sys.path.insert(0, "C:/set-up")
import command, pythons
os.environ["PATH"] += os.path.expandvars(r";%LOCALAPPDATA%\Microsoft\WindowsApps")
print(*pythons._registered(), next(pythons.installed()).platform, command.publish(pathlib.Path(sys.executable)))
"""
    with replaced(pc.local(ENVIRONMENT / "Scripts" / "xl-gasvisc.exe"), "from xl_gasvisc.cli import main"):
        done = pc.run_python("-c", script)
    assert done.stdout.startswith(r"C:\Py\python.exe win-amd64 You can now type xl-gasvisc"), done.stderr


def test_the_set_up_script_runs_to_its_end(pc):
    """From a folder of wheels in place of pip's index."""
    checkout, wheels, environment = (HOME / name for name in ("checkout", "wheels", "new environment"))
    for name in ("install", "workbooks", "xl_gasvisc"):
        copy_sources(PROJECT / name, pc.local(checkout / name))
    for file in filter(Path.is_file, PROJECT.glob("[!.]*")):
        shutil.copy(file, pc.local(checkout))
    inputs.wheels(pc.local(wheels))
    builders = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["build-system"]["requires"]
    inputs.pip("download", "--dest", pc.local(wheels), *inputs.FOR_WINDOWS, *builders)
    offline = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": wheels.as_uri(), "PIP_COMPILE": "0"}
    pc.addin.unlink()

    done = pc.run(str(BASE_PYTHON), str(checkout / "install" / "install.py"), "--dir", str(environment), **offline)

    assert done.returncode == 0, done.stdout + done.stderr
    [[z]] = FUNCTIONS["BNS_Z"].call(3000.0, 200.0, "C1=85; C2=7; C3=3; CO2=3; N2=2")
    assert ["3000", f"{z:.6f}"] in [line.split()[:2] for line in done.stdout.splitlines()]
    command = PureWindowsPath(pc.appdata).with_name("Local") / "Microsoft" / "WindowsApps" / "xl-gasvisc.exe"
    done = pc.run(str(command), "doctor")
    assert done.returncode == 0 and "through xlwings' DLL and COM server" in done.stdout, done.stdout + done.stderr
    pc.local(command).unlink()


def test_a_folder_outside_the_code_page_still_works(pc):
    folder = HOME.with_name("Иван")
    pc.local(folder).symlink_to(pc.local(ENVIRONMENT))
    for command in ("install", "doctor"):
        done = pc.run(str(folder / "Scripts" / "python.exe"), "-m", "xl_gasvisc", command)
        assert done.returncode == 0, done.stderr


def test_an_addin_built_elsewhere_names_the_set_ups_python(runtime):
    assert tuple(field.replace("%USERPROFILE%", str(HOME)) for field in current_runtime()) == runtime


def test_one_server_takes_every_call_and_a_dead_one_is_replaced(pc, runtime):
    starts = pc.local(HOME / "starts.txt")
    # Each server notes its process, and dies when it is asked for the function DIE.
    spy = f"""import os, sys
if any(argument.endswith(".server") for argument in sys.orig_argv):
    with open({str(HOME / starts.name)!a}, "a") as file: print(os.getpid(), file=file)
    import xl_gasvisc.udfs
    xl_gasvisc.udfs.__getattr__ = lambda name: os._exit(1) if name == "DIE" else object().missing
"""
    with replaced(pc.local(SITE / "sitecustomize.py"), spy), pc.link() as link:
        assert [link.call(runtime, *EXAMPLE)["value"] for _ in range(3)] == [printed("0.794102141")] * 3
        assert len(starts.read_text().split()) == 1
        assert "failure" in link.call(runtime, "DIE", 1)
        assert link.call(runtime, *EXAMPLE)["value"] == printed("0.794102141")
        assert len(starts.read_text().split()) == 2


# xlwings' exit hook starts by running tasklist, to find the Excel processes that it then kills.
HOOK_SPY = """import sys
sys.addaudithook(lambda event, values: event == "subprocess.Popen" and print("RAN", values[1], file=sys.stderr))
"""


@pytest.mark.parametrize(
    ("arguments", "hook_runs"),
    [
        ("-c|import xlwings", True),  # shows that the spy sees it
        ("-c|import xl_gasvisc.udfs", False),
        ("-c|import xl_gasvisc; xl_gasvisc.bns_z(2000, 120, 0.8)", False),
        ("-m|xl_gasvisc|install", False),
        ("-m|xl_gasvisc|doctor", False),
        ("-m|xl_gasvisc|uninstall", False),
        ("-m|xl_gasvisc.hosts.excel.server|not a class identifier", False),
    ],
)
def test_xlwings_never_gets_to_kill_excel(pc, arguments, hook_runs):
    with replaced(pc.local(SITE / "sitecustomize.py"), HOOK_SPY):
        assert ("RAN tasklist" in pc.run_python(*arguments.split("|")).stderr) == hook_runs


def test_nor_when_the_functions_fail_to_load(pc):
    broken = replaced(pc.local(SITE / "xl_gasvisc/udfs.py"), "import xlwings, something_missing")
    with replaced(pc.local(SITE / "sitecustomize.py"), HOOK_SPY), broken:
        assert "RAN tasklist" not in fault(pc.cli("install"))


def test_the_compiled_dependencies_load(pc):
    done = pc.run_python("-c", "import scipy.optimize")
    assert done.returncode == 0, done.stderr


@pytest.fixture
def double_click(pc):
    """Runs a .cmd file from a copy of install/, with these variables set."""
    folder = r"C:\My downloads (1)"
    shutil.copytree(PROJECT / "install", pc.local(folder), dirs_exist_ok=True)

    def run(script, *arguments, **variables):
        launch = "import os, subprocess, sys; os.environ.update({!a}); sys.exit(subprocess.call({!a}))"
        return pc.run_python("-c", launch.format(variables, ["cmd", "/c", "call", rf"{folder}\{script}", *arguments]))

    return run


def test_install_cmd_finds_python_or_says_that_there_is_none(double_click):
    done = double_click("install.cmd", "--help", PATH=rf"{ENVIRONMENT}\Scripts;C:\windows\system32")
    assert (done.returncode, "usage: install.py" in done.stdout) == (0, True), done.stdout + done.stderr
    done = double_click("install.cmd")
    assert (done.returncode, "python.org" in done.stdout) == (1, True)


def test_doctor_cmd_finds_the_set_ups_python_or_says_that_there_is_none(double_click):
    done = double_click("doctor.cmd", USERPROFILE=str(HOME))
    assert (done.returncode, "No fault found" in done.stdout) == (0, True), done.stdout + done.stderr
    done = double_click("doctor.cmd", USERPROFILE=r"C:\nobody")
    assert (done.returncode, "install.cmd" in done.stdout) == (1, True)
