"""What Windows shows of the bundle to this user: the Start-menu entries, and the entry under Settings > Apps."""

import contextlib
import itertools
import os
import sys
from pathlib import Path

from .. import __version__, templates
from ..hosts.host import Fault
from . import files, scripts

_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\xl-gasvisc"  # installer.nsi reads it too
_RUN = f"-m {__package__}"
_RUN_IN_0_2 = "-m xl_gasvisc.hosts.bundle"  # what the Start-menu entries of release 0.2.0 run
_WORKBOOK_TITLES = {"examples": "xl-gasvisc examples"}  # where "New ... workbook" would mislead


def installed_root() -> Path | None:
    if sys.platform == "win32":
        import winreg

        with contextlib.suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, _KEY) as key:
            return Path(winreg.QueryValueEx(key, "InstallLocation")[0]).resolve()
    return None


def add(bundle: Path) -> None:
    _register(bundle.parent)
    _remove_shortcuts()
    _menu().mkdir(parents=True, exist_ok=True)
    for title, arguments in menu_entries().items():
        if not os.path.lexists(path := _menu() / f"{title}.lnk"):
            _write_shortcut(path, bundle / "python.exe", f"{_RUN} {arguments}")


def menu_entries() -> dict[str, str]:
    """The arguments of this package's command line, by the title of the Start-menu entry that runs them."""
    workbooks = {_WORKBOOK_TITLES.get(name, f"New {name} workbook"): f"open {name}" for name in templates.NAMES}
    return workbooks | {"xl-gasvisc manual": "manual", "xl-gasvisc doctor": "doctor"}


def remove() -> None:
    _remove_shortcuts()
    if sys.platform == "win32":
        import winreg

        winreg.DeleteKey(winreg.HKEY_CURRENT_USER, _KEY)


def open_template(name: str) -> None:
    from win32com.shell import shell, shellcon

    path = fresh_copy(name, Path(shell.SHGetFolderPath(0, shellcon.CSIDL_PERSONAL, None, 0)))
    _open(path, "Open it from your spreadsheet program.")


def open_manual(bundle: Path) -> None:
    _open(bundle / files.MANUAL, "Open it from your web browser.")


def fresh_copy(name: str, folder: Path) -> Path:
    """A new copy of a template, under the first name that is free."""
    numbers = itertools.count(2)
    path = folder / f"{name}.xlsx"
    while True:
        try:
            templates.write_copy(name, path)
        except OSError as error:
            if not os.path.lexists(path):
                raise Fault(
                    f"{path} could not be written: {error.strerror}.",
                    f"Choose another folder with: {scripts.COMMAND} template {name} FILE",
                ) from None
            path = folder / f"{name} ({next(numbers)}).xlsx"
        else:
            return path


def _open(path: Path, remedy: str) -> None:
    if sys.platform == "win32":
        try:
            os.startfile(path)
        except OSError:
            raise Fault(f"Windows could not open {path}.", remedy) from None


def _menu() -> Path:
    return Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs", "xl-gasvisc")


def _register(root: Path) -> None:
    if sys.platform == "win32":
        import winreg

        # With /s, cmd takes off the outer quotes alone, so the path may hold & or brackets.
        uninstall = rf'"{os.environ["SYSTEMROOT"]}\system32\cmd.exe" /s /c ""{root / scripts.UNINSTALL}"'
        texts = {
            "DisplayName": "xl-gasvisc",
            "DisplayVersion": __version__,
            "InstallLocation": str(root),
            "UninstallString": f'{uninstall}"',
            "QuietUninstallString": f'{uninstall} --silent"',
        }
        with winreg.CreateKey(winreg.HKEY_CURRENT_USER, _KEY) as key:
            for name, text in texts.items():
                winreg.SetValueEx(key, name, 0, winreg.REG_SZ, text)
            for name in ("NoModify", "NoRepair"):
                winreg.SetValueEx(key, name, 0, winreg.REG_DWORD, 1)


def _write_shortcut(path: Path, program: Path, arguments: str) -> None:
    import pythoncom
    from win32com.shell import shell

    link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
    link.SetPath(str(program))
    link.SetArguments(arguments)
    link.QueryInterface(pythoncom.IID_IPersistFile).Save(str(path), True)


def _remove_shortcuts() -> None:
    """Ours are known by what they run, so those of an older version go too."""
    for path in list(_menu().glob("*.lnk")):
        if any(run.encode("utf-16-le") in path.read_bytes() for run in (_RUN, _RUN_IN_0_2)):
            path.unlink()
    files.remove_if_empty([_menu()])
