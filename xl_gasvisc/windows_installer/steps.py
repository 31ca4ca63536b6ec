"""Installing, upgrading and uninstalling, in an order that leaves the old version working if the new one fails."""

import contextlib
import logging
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from ..hosts.excel.client import BreakawayForbidden
from ..hosts.host import Fault
from . import desktop, files, scripts
from .addins import AddIn, try_out, try_out_in_process

DONE, FAILED, IN_USE, NEEDS_ATTENTION = 0, 2, 3, 4  # exit codes; the .exe gives 1 when it is cancelled
_CLOSE = "Save your work, close every Excel and LibreOffice window, and try again."

log = logging.getLogger(__name__)


class InUse(Fault):
    """A spreadsheet program has one of our files open."""


def install(download: Path, root: Path) -> int:
    """From the ZIP: what installer.nsi does for the .exe."""
    files.verify(download)
    bundle = files.new_folder(root)
    try:
        log.info("Copying the files to %s", bundle)
        files.copy(download, bundle)
        status = subprocess.call([bundle / "python.exe", "-m", str(__package__), "activate"])
    finally:
        if not (bundle / files.KEEP).exists():
            shutil.rmtree(bundle, ignore_errors=True)  # made a moment ago, so all in it is ours
            files.remove_if_empty([root])
    return status if status in (DONE, IN_USE, NEEDS_ATTENTION) else FAILED


def activate(bundle: Path, addins: Sequence[AddIn]) -> int:
    """Make this bundle, already in its folder, the one in use. If it raises, nothing has been changed."""
    _check_not_held(addins)
    scripts.check_free(bundle.parent)
    files.verify(bundle)
    faults = _check_calculates()
    roots = {bundle.parent, desktop.installed_root() or bundle.parent}
    old = [other for root in roots for other in files.bundles_in(root) if other != bundle]
    others = {python for addin in addins if (python := addin.python()) and python.parent not in (bundle, *old)}
    faults += _switch(bundle, addins)
    try:
        scripts.write(bundle)
        desktop.add(bundle)
        _retire(old, roots - {bundle.parent})
    except Exception as error:  # the add-ins now start this bundle, so it must stay whatever has happened
        faults.append(Fault(f"The last steps failed: {error}", "Run the installer again."))
    for python in filter(Path.exists, others):
        log.info("The add-in no longer uses %s, which was left as it is.", python)
    for fault in faults:
        report(fault)
    log.info("xl-gasvisc is installed in %s%s", bundle.parent, ", but see the fault above." if faults else "")
    return NEEDS_ATTENTION if faults else DONE


def uninstall(bundle: Path, addins: Sequence[AddIn]) -> int:
    """All but this Python's own files, which uninstall.cmd removes afterwards."""
    root = bundle.parent
    _check_not_held(addins)
    if any(map(files.is_running, files.bundles_in(root))):
        raise InUse(f"A spreadsheet program is still using the functions in {root}.", _CLOSE)
    for addin in reversed(addins):  # Calc first, as the likelier to refuse
        python = addin.python()
        if python and python.parent.parent == root:
            log.info("%s: %s", addin.host.name, addin.host.uninstall())
        elif python:
            log.info("%s: the add-in starts another Python, %s, and was left as it is", addin.host.name, python)
    for other in files.bundles_in(root):
        if other != bundle:
            files.remove(other)
    if desktop.installed_root() == root:
        desktop.remove()
    files.remove_packages(bundle)
    log.info("xl-gasvisc has been removed. Your workbooks, and any files of your own in %s, remain.", root)
    return DONE


def report(fault: Fault) -> None:
    log.error("FAULT: %s\n  Remedy: %s", fault.problem, fault.remedy)


def _check_not_held(addins: Sequence[AddIn]) -> None:
    for addin in addins:
        if addin.file and files.is_held(addin.file):
            raise InUse(f"{addin.host.name} has the add-in open, or it is read-only: {addin.file}.", _CLOSE)


def _check_calculates() -> list[Fault]:
    """Raises if it does not. Gives a fault if that could not be checked in the way that Excel calculates."""
    try:
        log.info("Tried out: %s", try_out())
    except BreakawayForbidden as fault:  # a limit on this process, which Excel will not inherit
        log.info("Tried out, but without xlwings' DLL: %s", try_out_in_process())
        return [fault]
    return []


def _switch(bundle: Path, addins: Sequence[AddIn]) -> list[Fault]:
    """Point each add-in at the bundle. Gives the faults that leave no program worse off; any other undoes it all."""
    faults = []
    with contextlib.ExitStack() as undo:
        (bundle / files.KEEP).write_text("An add-in may start the Python in this folder.\n")
        undo.callback((bundle / files.KEEP).unlink)
        for addin in addins:
            if reason := addin.host.absence():
                log.info("%s: skipped: %s", addin.host.name, reason)
                continue
            before = addin.python()
            if addin.file:
                undo.callback(_put_back, addin.file, _content(addin.file))
            try:
                log.info("%s: %s", addin.host.name, addin.host.install())
            except Fault as fault:
                is_written = addin.file and addin.python() == bundle / "python.exe"  # but a setting blocks it
                if before and before.exists() and not is_written:
                    raise
                faults.append(fault)
        undo.pop_all()
    return faults


def _content(file: Path) -> bytes | None:
    return file.read_bytes() if file.exists() else None


def _put_back(file: Path, content: bytes | None) -> None:
    if content is None:
        file.unlink(missing_ok=True)
    elif _content(file) != content:
        file.write_bytes(content)


def _retire(bundles: Sequence[Path], former_roots: set[Path]) -> None:
    for bundle in bundles:
        if files.is_running(bundle):
            log.info("%s is still in use, and was left for the next upgrade or for uninstalling.", bundle)
        else:
            files.remove(bundle)
    for root in former_roots:
        if not files.bundles_in(root):
            scripts.remove(root)
    files.remove_if_empty(former_roots)
