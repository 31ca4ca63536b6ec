"""Time our functions and other tools side by side."""

import argparse
import os
import platform
from collections.abc import Callable, Iterator, Sequence
from importlib.metadata import version
from pathlib import Path

from tools.benchmarks import hosts, peers, phase_behaviour, scaling
from tools.benchmarks.timing import Row
from tools.pages import markdown_table, write_section

HEADER = ["Work", "Against", "Ours", "Theirs", "Times better", "Target", "Verdict"]
GROUPS: dict[str, Sequence[Callable[[], Iterator[Row]]]] = {
    "gravities": (peers.bns, peers.start_up, peers.root_finder),
    "compositions": (peers.gerg, peers.compositions, phase_behaviour.experiments, phase_behaviour.envelope),
    "hosts": (hosts.calc, hosts.under_wine),
    "growth": (scaling.arrays, scaling.growth, scaling.memory),
}


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    processor = next((line.partition(": ")[2] for line in lines if line.startswith("model name")), platform.processor())
    packages = ", ".join(
        f"{name} {version(name)}" for name in ("numpy", "scipy", "pyrestoolbox", "CoolProp", "pyaga8", "thermopack")
    )
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}; Python {platform.python_version()}, {packages}."


def main(argv: Sequence[str]) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools benchmark", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(GROUPS)}; default: all")
    parser.add_argument("--write", action="store_true", help="put the tables into docs/reference/performance.md")
    args = parser.parse_args(argv)
    if unknown := set(args.groups) - set(GROUPS):
        parser.error(f"unknown group {unknown.pop()}")
    for name in ["machine", *(args.groups or GROUPS)]:
        rows = [row.cells() for benchmark in GROUPS.get(name, ()) for row in benchmark()]
        text = machine() if name == "machine" else markdown_table(HEADER, rows)
        print(text, end="\n\n", flush=True)
        if args.write:
            write_section("reference/performance.md", name, text)
