"""What the installer, install.cmd, uninstall.cmd and the Start-menu entries run, in the bundle's own Python."""

import argparse
import contextlib
import io
import logging
import os
import sys
import tempfile
from pathlib import Path

from .. import cli, templates
from ..exit_hook import sparing_excel
from ..hosts.host import Fault
from . import desktop, files, steps
from .addins import all_addins

LOG = "xl-gasvisc-installer.log"


def main() -> int:
    options = _parser().parse_args()
    _start_log()
    try:
        with sparing_excel():
            status = _run(options, Path(sys.prefix).resolve())
    except Exception as error:  # a damaged package can raise anything
        remedy = "Check that the disk has room and that you may write to the folder, and try again."
        steps.report(error if isinstance(error, Fault) else Fault(f"{type(error).__name__}: {error}", remedy))
        status = steps.IN_USE if isinstance(error, steps.InUse) else steps.FAILED
        if options.step in ("install", "activate"):
            steps.log.error("Nothing was changed.")
    has_news = status or options.step in ("install", "doctor")  # uninstall.cmd has more to do
    if has_news and not options.silent and sys.stdin and sys.stdin.isatty():
        with contextlib.suppress(EOFError, KeyboardInterrupt):
            input("Press Enter to close this window.")
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="xl-gasvisc", allow_abbrev=False)
    parser.set_defaults(silent=False)
    commands = parser.add_subparsers(dest="step", required=True)
    install, uninstall = commands.add_parser("install"), commands.add_parser("uninstall")
    install.add_argument("--dir", type=Path, help="the folder to install in")
    for command in (install, uninstall):
        command.add_argument("--silent", action="store_true", help="do not wait for a key")
    commands.add_parser("activate").set_defaults(silent=True)
    commands.add_parser("open").add_argument("name", choices=templates.NAMES)
    commands.add_parser("manual")
    commands.add_parser("doctor")
    return parser


def _start_log() -> None:
    """To the screen, and to a file, since a silent installation shows nothing."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    steps.log.setLevel(logging.INFO)
    steps.log.addHandler(logging.StreamHandler(sys.stdout))
    with contextlib.suppress(OSError):
        file = logging.FileHandler(Path(tempfile.gettempdir(), LOG), encoding="utf-8")
        file.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        steps.log.addHandler(file)


def _run(options: argparse.Namespace, bundle: Path) -> int:
    if not (bundle / files.MARKER).is_file():
        raise Fault("This Python is not the Windows installer's.", "Use the xl-gasvisc command.")
    match options.step:
        case "install":
            root = options.dir or desktop.installed_root() or Path(os.environ["LOCALAPPDATA"], "Programs", "xl-gasvisc")
            return steps.install(bundle, root.resolve())
        case "activate":
            return steps.activate(bundle, all_addins())
        case "uninstall":
            return steps.uninstall(bundle, all_addins())
        case "doctor":
            return cli.main(["doctor"])
        case "manual":
            desktop.open_manual(bundle)
        case "open":
            desktop.open_template(options.name)
    return steps.DONE


if __name__ == "__main__":
    sys.exit(main())
