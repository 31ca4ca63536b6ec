"""Time our functions and other tools side by side, each row in a new process.

To add a row, write a function that returns a `Row`, and list it in GROUPS.
"""

import argparse
import os
import platform
from collections.abc import Sequence
from functools import partial
from importlib.metadata import version
from pathlib import Path

from tools.benchmarks import (
    compositions,
    gravities,
    hosts,
    inversion,
    phase_behaviour,
    property_table,
    samples,
    scaling,
    tuning,
)
from tools.benchmarks.inputs import TABLE
from tools.benchmarks.timing import Benchmark, run_alone
from tools.pages import markdown_table, write_section

HEADER = ["Work", "Against", "Ours", "Theirs", "Times better", "Target", "Verdict"]
GROUPS: dict[str, Sequence[Benchmark]] = {
    "gravities": (
        gravities.many_pressures,
        gravities.many_gases,
        gravities.cells_in_and_out,
        gravities.one_cell,
        gravities.start_up,
        gravities.root_finder,
        *(partial(inversion.gas_pressure, method) for method in ("bns", "dak", "gerg")),
    ),
    "compositions": (
        compositions.gerg_z,
        compositions.gas_visc,
        partial(compositions.many_gases, "GAS_VISC"),
        partial(compositions.many_gases, "PEDERSEN_VISC"),
        compositions.filled_down,
        compositions.gas_check,
        compositions.pedersen_against_coolprop,
        compositions.gas_visc_against_coolprop,
        property_table.gas_table,
        phase_behaviour.cce,
        phase_behaviour.cvd,
        phase_behaviour.envelope,
        tuning.tuning,
    ),
    "samples": (
        *(partial(samples.own_plus_fractions, name) for name in ("GAS_VISC", "GERG_Z", "GAS_PSEUDOP", "PEDERSEN_VISC")),
        samples.status,
    ),
    "hosts": (hosts.calc, hosts.report, hosts.under_wine),
    "growth": (
        scaling.arrays,
        partial(scaling.more_rows, "BNS_VISC", 0.7),
        partial(scaling.more_rows, "PEDERSEN_VISC", TABLE),
        scaling.more_gases,
        partial(scaling.memory, "BNS_VISC", 0.7),
        partial(scaling.memory, "PEDERSEN_VISC", TABLE),
        partial(scaling.memory, "GAS_VISC", TABLE),
    ),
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
    parser = argparse.ArgumentParser(prog="python -m tools benchmark", description=__doc__.splitlines()[0])
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(GROUPS)}; default: all")
    parser.add_argument("--write", action="store_true", help="put the tables into docs/reference/performance.md")
    args = parser.parse_args(argv)
    if unknown := set(args.groups) - set(GROUPS):
        parser.error(f"unknown group {unknown.pop()}")
    for name in ["machine", *(args.groups or GROUPS)]:
        rows = [row.cells() for row in map(run_alone, GROUPS.get(name, ())) if row]
        text = machine() if name == "machine" else markdown_table(HEADER, rows)
        print(text, end="\n\n", flush=True)
        if args.write:
            write_section("reference/performance.md", name, text)
