"""The commands that act on the add-ins: `install`, `uninstall`, `doctor` and `build`."""

import argparse
import platform
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from .. import __version__
from ..hosts import all_hosts, known_answer
from ..hosts.host import Fault, Host
from .faults import report_fault


def add_commands(commands: argparse._SubParsersAction) -> None:
    def add(run: Callable[[argparse.Namespace], int], summary: str) -> argparse.ArgumentParser:
        parser: argparse.ArgumentParser = commands.add_parser(run.__name__, help=summary, description=summary)
        parser.set_defaults(run=run)
        return parser

    add(install, "add the functions to each spreadsheet program found")
    add(uninstall, "remove the functions from each spreadsheet program")
    add(doctor, "test each link from add-in to result, and name any fault and its remedy")
    add(build, "write the add-ins into a folder, without installing them").add_argument(
        "folder", metavar="DIR", type=Path, help="made if it does not exist"
    )


def install(_: argparse.Namespace) -> int:
    return _for_each(_hosts_present(), lambda host: [host.install()])


def uninstall(_: argparse.Namespace) -> int:
    return _for_each(all_hosts(), lambda host: [host.uninstall()])


def build(options: argparse.Namespace) -> int:
    return _for_each(all_hosts(), lambda host: [f"wrote {host.build(options.folder)}"])


def doctor(_: argparse.Namespace) -> int:
    print(f"xl-gasvisc {__version__}, Python {platform.python_version()} at {sys.executable}")
    try:
        result = known_answer.calculate_here()
    except Exception as error:  # a damaged package can raise anything
        raise Fault(f"The functions do not run: {type(error).__name__}: {error}", known_answer.REINSTALL) from None
    print(f"Python: OK: {known_answer.confirm(result)}")
    hosts = _hosts_present()
    status = _for_each(hosts, lambda host: (f"OK: {link}" for link in host.check()))
    if hosts and not status:
        print("No fault found.")
    return status


def _hosts_present() -> list[Host]:
    present = []
    for host in all_hosts():
        if reason := host.absence():
            print(f"{host.name}: skipped: {reason}")
        else:
            present.append(host)
    if not present:
        print("No spreadsheet program has the functions, for the reasons above. They work from Python and with eval.")
    return present


def _for_each(hosts: Iterable[Host], action: Callable[[Host], Iterable[str]]) -> int:
    """Print what the action says for each program. A fault in one does not stop the others."""
    status = 0
    for host in hosts:
        try:
            for line in action(host):
                print(f"{host.name}: {line}", flush=True)
        except Fault as fault:
            status = report_fault(fault, host.name)
    return status
