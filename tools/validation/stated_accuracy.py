"""Measure the rows of stated_accuracy.csv anew.

Each goes through a public function, which gets the fluid's name and chooses the phase itself, as it would for a user.
"""

import argparse
import csv
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

import xl_gasvisc as xg
from tools.reference.comparing import deviations
from tools.reference.pure_fluids import critical_point, dilute_grid, grid
from xl_gasvisc.fluids.components import defined, read_data
from xl_gasvisc.numerics.elementwise import Array

TABLE = Path(__file__).with_suffix(".csv")
HEADER = """\
# Deviations from CoolProp 8.1.0, in percent, of the public functions with the built-in constants. T in K, p in bar.
# Written by stated_accuracy.py. The free-volume model was fitted to these fluids, so its rows are no blind test.
"""
VISCOSITIES: dict[str, tuple[Callable[..., Any], str]] = {
    "lbc": (xg.lbc_visc, ""),
    "lbc sbwr": (xg.lbc_visc, "eos=sbwr"),
    "labo": (xg.labo_visc, ""),
    "cs2": (xg.cs2_visc, ""),
    "cs2 dense": (xg.cs2_visc, ""),
    "prvis": (xg.prvis_visc, ""),
    "friction pr": (xg.friction_visc, ""),
    "friction srk": (xg.friction_visc, "eos=srk"),
    "friction light": (xg.friction_visc, "form=light"),
    "free volume": (xg.freevolume_visc, ""),
}


def measure(model: str, key: str, limits: Sequence[float], gas: Any) -> Array:
    part = defined(key)
    if model in ("chung", "stiel-thodos"):
        t_k, expected = dilute_grid(key, *limits)
        return deviations(xg.dilute_visc(t_k, gas, "SI", f"method={model}"), expected)
    p_pa, t_k, liquid, volume, expected = grid(key, *limits)
    if model.endswith("density"):
        return deviations(xg.eos_density(p_pa, t_k, gas, "SI", f"eos={model.split()[0]}"), 1e-3 * part.mw / volume)
    function, options = VISCOSITIES[model]
    only_dense = model == "cs2 dense" or (model == "prvis" and (part.omega or 0) > 0.295)
    kept = liquid | (p_pa > critical_point(key)[1]) if only_dense else slice(None)
    return deviations(function(p_pa[kept], t_k[kept], gas, "SI", options), expected[kept])


def figures(row: Mapping[str, str], gas: Any = None) -> list[float]:
    """The mean and the largest absolute deviation."""
    limits = [float(row[name]) for name in ("t_low", "t_high", "p_low", "p_high") if row[name]]
    found = np.abs(measure(row["model"], row["fluid"], limits, gas or f"{row['fluid']}=1"))
    return [found.mean(), found.max()]


def main(argv: Sequence[str]) -> None:
    argparse.ArgumentParser(prog="python -m tools stated-accuracy", description=__doc__).parse_args(argv)
    rows = read_data(str(TABLE))
    for row in rows:
        row["aad"], row["maximum"] = (f"{figure:.2f}" for figure in figures(row))
    with TABLE.open("w", encoding="utf-8", newline="") as file:
        file.write(HEADER)
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
