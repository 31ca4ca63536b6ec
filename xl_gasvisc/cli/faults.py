"""Prints a fault and its remedy, in the same form for every command."""

import sys

from ..hosts.host import Fault


def report_fault(fault: Fault, where: str = "xl-gasvisc") -> int:
    """Print the fault and its remedy, and give the exit status."""
    sys.stdout.flush()
    print(f"{where}: FAULT: {fault.problem}\n  Remedy: {fault.remedy}", file=sys.stderr)
    return 1
