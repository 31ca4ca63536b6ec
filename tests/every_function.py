"""Every spreadsheet function on seeded fluids. `python -m tests.every_function` prints the cells as JSON."""

import json
import re

import numpy as np

from tests.phases.peer import KINDS, seeded
from tests.support import GAS_2, NS_1, PIPELINE, column
from tools.validation.studies import as_table, ns_1
from xl_gasvisc import udfs

UNITS = "Pa K"
FLUIDS = [
    *(seeded(kind, 3) for kind in KINDS),
    *(seeded("near critical", seed) for seed in (4, 5)),
    (GAS_2, 361.0),
    (NS_1, 411.0),
    (PIPELINE, 225.0),
    ("CO2=99.7; N2=0.3", 300.0),
    ("CO2=1", 300.0),
    ("C1=75; C2=4; C3=1; H2=20", 205.0),
]
TUNED = ("FRICTION", "LBC", "PEDERSEN")


def stages(saturated):
    return column(*(saturated * np.array([1.01, 1, 0.999, 0.99, 0.8, 0.3])).tolist())


def calls_of(gas, t_k):
    """Names and arguments. Some states are taken from `PVT_POINTS`, as a user's formulas might take them."""
    p_pa = column(1e5, 3e6, 7.4e6, 2e7, 6e7)
    given = {"p": p_pa, "t": t_k, "gas": gas, "composition": gas, "units": UNITS}
    given |= {"p_over_z": p_pa, "other": NS_1, "ratio": column(0.0, 0.3, 1.0)}
    for name, function in udfs.FUNCTIONS.items():
        if name not in ("VISC_TUNE", "PVT_TUNE", "PVT_REPORT", "GAS_CHECK", "GAS_STATUS"):
            own = {"p": 3e6} if name.endswith(("_STEPS", "_PHASE")) else {"p": p_pa[::-1]}
            yield name, [(given | own).get(argument.name) for argument in function.arguments]
    yield "GAS_DECK", [column(2e6, 8e6, 1.5e7, 6e7), t_k, gas, UNITS, "psep=5e6; tsep=310; pvto=trim"]
    critical, *summits = (row[1:] for row in udfs.PVT_POINTS(gas, UNITS)[1:])
    for t, p in filter(all, summits):
        yield "PVT_PSAT", [column(t, t - 0.01), gas, UNITS]
        yield "PVT_TSAT", [column(p, 0.9999 * p), gas, UNITS]
    temperatures = [t_k, *(critical[0] + offset for offset in (-3, 0, 0.05) if critical[0])]
    for t in temperatures:
        [[saturated]] = udfs.PVT_PSAT(t, gas, UNITS)
        yield "PVT_PSAT", [t, gas, UNITS]
        if isinstance(saturated, float):
            measured = float(f"{1.01 * saturated:.5g}")
            matched = f"psat={measured}; at={t:.2f}"
            yield from ((name, [stages(saturated), t, gas, UNITS]) for name in ("PVT_CCE", "PVT_CVD"))
            yield "PVT_POINTS", [gas, UNITS, matched]
            yield "PVT_CCE", [stages(measured), round(t, 2), gas, UNITS, matched]
            if t == t_k:
                yield "PVT_ENVELOPE", [gas, UNITS, matched]
    high = column(5e7, 5.5e7, 6e7, 7e7, 8e7)
    for model in TUNED:
        untuned = [cell for [cell] in getattr(udfs, f"{model}_VISC")(high, t_k, gas, UNITS)]
        measured = column(*(float(f"{x * (1.05 + 0.02 * n):.4g}") for n, x in enumerate(untuned) if x != "#NUM!"))
        yield "VISC_TUNE", [model, high, t_k, gas, measured, UNITS]


def study_calls():
    """Those too slow for every fluid: a measured study, a fit that the kind holds back, and a report."""
    study = ns_1()
    yield "PVT_TUNE", [study.degf, study.composition, None, as_table(study.cvd), None, study.matched]
    yield "PVT_TUNE", [190.0, GAS_2, (("p", "Z"), (5000.0, 1.07)), None, None, "psat=4465; kind=dew"]
    for part in ("properties", "cce", "cvd", "points", "match", "notes"):
        yield "PVT_REPORT", [part, "t=280; dew=6764.7", NS_1, column(8000.0, 5000.0), [[5514.7], [9.024], [14.1]]]


def cells(rows):
    """Flat, with each row's end marked. Text is parted from the numbers in it, so that those can be compared too."""
    for cell in (cell for row in rows for cell in (*row, "end of row")):
        parts = re.split(r"(\d+\.\d+(?:e-?\d+)?)", cell) if isinstance(cell, str) else [cell]
        yield from (float(part) if n % 2 else part for n, part in enumerate(parts))


def results():
    found = {}
    for fluid, (gas, t_k) in enumerate(FLUIDS):
        for n, (name, arguments) in enumerate(calls_of(gas, t_k)):
            found[f"{name}: fluid {fluid}, call {n}"] = list(cells(getattr(udfs, name)(*arguments)))
            for check in ("GAS_CHECK", "GAS_STATUS")[: 2 if name == "GAS_VISC" else 1]:  # the same findings
                found[f"{check}: of {name}, fluid {fluid}, call {n}"] = list(
                    cells(getattr(udfs, check)(name, *arguments))
                )
    for n, (name, arguments) in enumerate(study_calls()):
        found[f"{name}: call {n}"] = list(cells(getattr(udfs, name)(*arguments)))
    return found


if __name__ == "__main__":
    print(json.dumps(results()))
