"""Fit a model's parameters to pure fluids, or look up the components' constants. Paths are within xl_gasvisc/."""

import argparse
import importlib
from collections.abc import Sequence

FITS = {  # each is a module of this package, with _ for -
    "component-table": "write the constants in fluids/components.csv",
    "heats": "write fluids/heats.csv, and print the constants for fluids/heats.py",
    "gas-visc": "write viscosity/entropy_scaling.json",
    "free-volume": "write viscosity/free_volume.csv",
    "friction-constants": "print our own constants for viscosity/friction.py",
}


def main(argv: Sequence[str]) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools fit", description=__doc__)
    fits = parser.add_subparsers(title="fits", dest="name", metavar="NAME", required=True)
    for name, summary in FITS.items():
        fits.add_parser(name, help=summary, description=summary)
    name = parser.parse_args(argv).name
    importlib.import_module(f"tools.fitting.{name.replace('-', '_')}").main()
