"""The `xl-gasvisc` command. It exits with 0 on success, 1 on a fault or an error cell, and 2 on wrong usage."""

import argparse
import contextlib
import io
import os
import sys
from collections.abc import Sequence

from .. import __version__
from ..exit_hook import sparing_excel
from ..hosts.host import Fault
from ..hosts.known_answer import REINSTALL
from . import addins, evaluate, workbooks
from .faults import report_fault
from .signals import Stopped, stoppable

# Each has `add_commands(commands)`, and imports what is slow or may be broken only when a command runs.
_COMMAND_MODULES = (addins, evaluate, workbooks)


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="xl-gasvisc", description="Gas viscosity and Z-factor as spreadsheet functions.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"xl-gasvisc {__version__}")
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND", required=True)
    for module in _COMMAND_MODULES:
        module.add_commands(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a redirected Windows console is not Unicode
    options = make_parser().parse_args(argv)
    try:
        with stoppable(), sparing_excel():
            status: int = options.run(options)
        sys.stdout.flush()
    except Fault as fault:
        return report_fault(fault)
    except ImportError as error:
        return report_fault(Fault(f"A Python package is missing or damaged: {error}", REINSTALL))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
        return 1
    except Stopped as stop:
        with contextlib.suppress(OSError):  # the terminal may be what has gone
            print(f"xl-gasvisc: stopped by {stop.signal.name}", file=sys.stderr)
        return 128 + stop.signal
    except MemoryError:
        pass  # told below, once the exception has let go of what filled the memory
    else:
        return status
    print("xl-gasvisc: FAULT: out of memory. Close other programs, or split the work into parts.", file=sys.stderr)
    return 1
