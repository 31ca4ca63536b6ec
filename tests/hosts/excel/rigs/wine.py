"""A throwaway Windows PC under Wine, with Windows Python and our wheel installed."""

import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path, PureWindowsPath

from install.windows import conda, inputs, interpreter
from xl_gasvisc.hosts.excel.runtime import Runtime
from xl_gasvisc.hosts.excel.sources import FILE_NAME, SETTINGS, read_stamp
from xl_gasvisc.hosts.excel.xlam import read_addin

from .link import PATIENCE, Link

# NumPy 2 needs C functions that Wine 8 lacks. pip would leave out pywin32, since it sees Linux.
PACKAGES = ("numpy==1.26.4", "pywin32==312")
HOME = PureWindowsPath(r"C:\users\Zoë (R&D)")  # characters that trip up command lines
ENVIRONMENT = HOME / ".xl-gasvisc"
BASE_PYTHON = PureWindowsPath(r"C:\Python312\python.exe")  # from which the environment is made


def missing():
    """Why the rig cannot run here, or None."""
    if sys.platform != "linux" or platform.machine() != "x86_64":
        return "the Wine rig needs Linux on x86-64"
    if not conda.client():
        return conda.NO_CLIENT
    return None if shutil.which("wine") and shutil.which("wineserver") else "Wine is not installed"


class WindowsPC:
    """Use it in a `with` block. `folder` must be new, and takes about 1 GB until the block ends."""

    python = str(ENVIRONMENT / "Scripts" / "python.exe")

    def __init__(self, folder, wheel):
        self._folder, self._wheel = Path(folder), wheel
        inherited = {key: value for key, value in os.environ.items() if not re.search("DISPLAY|^PYTHON", key)}
        self.env = inherited | {
            "WINEPREFIX": str(self._folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",  # no downloads, menus or debugger
            "LC_ALL": "C.UTF-8",
            "PYTHONIOENCODING": "utf-8",
        }

    def __enter__(self):
        (self._folder / "prefix").mkdir(parents=True)
        try:
            self._boot()
            self._install_python()
            self._install_packages()
            self.appdata = self.run_python("-c", "import os; print(os.environ['APPDATA'])").stdout.strip()
            self.addin = self.local(self.appdata) / "Microsoft" / "Excel" / "XLSTART" / FILE_NAME
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.run_without_pipes("wineserver", "--kill")  # the processes of this prefix alone
        self.run_without_pipes("wineserver", "--wait")
        shutil.rmtree(self._folder)

    def local(self, windows_path):
        """Where a path on C: is on this machine."""
        return self._folder.joinpath("prefix", "drive_c", *PureWindowsPath(windows_path).parts[1:])

    def run(self, *command, **variables):
        """Run a Windows program. All three streams are pipes, for under Wine 8 Python cannot use a file as one."""
        streams = {"input": "", "capture_output": True, "encoding": "utf-8", "errors": "replace"}
        place = {"env": self.env | variables, "cwd": self._folder}
        return subprocess.run(["wine", *command], timeout=PATIENCE, **streams, **place)

    def run_python(self, *arguments):
        return self.run(self.python, "-X", "utf8", *arguments)

    def cli(self, *arguments):
        return self.run_python("-m", "xl_gasvisc", *arguments)

    def install_addin(self):
        """Run `xl-gasvisc install` as on a PC where Excel has been used, and return what the add-in starts."""
        self.addin.parent.parent.mkdir(parents=True, exist_ok=True)
        done = self.cli("install")
        assert done.returncode == 0, done.stderr
        stamp = read_stamp(read_addin(self.addin)[SETTINGS])
        return Runtime(*(stamp[field] for field in Runtime._fields))

    def link(self):
        """A new process in Excel's role."""
        shutil.copy(Path(__file__).with_name("com_client.py"), self.local(HOME))
        return Link(["wine", self.python, str(HOME / "com_client.py")], self.env)

    def run_without_pipes(self, *command):
        """For a program that starts one of Wine's background processes, which would hold a pipe open."""
        silent = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        return subprocess.run(command, env=self.env, timeout=PATIENCE, **silent)

    def _boot(self):
        self.run_without_pipes("wine", "winecfg", "-v", "win10").check_returncode()  # which also makes the prefix
        self.run_without_pipes("wineserver", "--wait")
        self.run_without_pipes("wineserver", "--persistent=1800")
        self.run_without_pipes("wine", "net", "start", "rpcss")  # COM's service, so that it inherits no test's pipes

    def _install_python(self):
        """The installer's Python, with the two modules that make an environment put back."""
        base = self.local(BASE_PYTHON.parent)
        with tempfile.TemporaryDirectory() as temporary:
            packages = conda.fetch(Path(temporary))
            library = packages["python"] / "Lib"
            for module in ("venv", "ensurepip"):
                shutil.copytree(library / module, base / "Lib" / module)
            # Wine 8 aborts in CopyFile2, which pip's build step would reach. Without it, shutil copies by itself.
            shutil.move(library / "shutil.py", base / "Lib")
            with (base / "Lib" / "shutil.py").open("a") as file:
                file.write('\nvars(_winapi).pop("CopyFile2", None)\n')
            for name, content in interpreter.from_conda(packages).items():
                (base / name).parent.mkdir(parents=True, exist_ok=True)
                (base / name).write_bytes(content)
        done = self.run(str(BASE_PYTHON), "-m", "venv", "--without-pip", str(ENVIRONMENT))
        assert done.returncode == 0, done.stdout + done.stderr

    def _install_packages(self):
        root = self.local(ENVIRONMENT)
        site = root / "Lib" / "site-packages"
        inputs.pip("install", "--no-compile", "--target", site, *inputs.FOR_WINDOWS, self._wheel, *PACKAGES)
        for dll in site.glob("xlwings*.dll"):  # to where pip puts them on Windows
            dll.rename(root / dll.name)
