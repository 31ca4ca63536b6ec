"""The accuracy page's tables for the PVT_ functions, and the manual's picture of NS-1."""

from pathlib import Path

import numpy as np

import xl_gasvisc as xg
from tools.pages import markdown_table
from tools.reference import measured
from tools.reference.comparing import aad
from tools.reference.fluids import NS_1
from tools.validation.studies import ns_1

_MATCHED = "psat=6764.7; at=280"


def saturation_table() -> str:
    rows = []
    for name, (kind, degf, psia, gas) in measured.SATURATED.items():
        unmatched, matched = (xg.pvt_psat(degf, gas, options=options) for options in (None, f"psat={psia}"))
        rows.append(
            [name, kind, f"{psia:,g}", f"{100 * (unmatched / psia - 1):+.1f}", f"{100 * abs(matched / psia - 1):.3f}"]
        )
    return markdown_table(["Fluid", "Point", "Measured, psia", "Unmatched, % off", "Matched, % off"], rows)


def depletion_table() -> str:
    rows = []
    for label, options in (("Unmatched", None), ("Matched", _MATCHED), ("Tuned", ns_1().tuning()["Options"])):
        arguments = measured.STAGES_PSIA, 280, NS_1, None
        _, produced, liquid, z, *_ = zip(*xg.pvt_cvd(*arguments, options)[1:], strict=True)
        gases = xg.pvt_cvd(*arguments, f"{options or ''}; show=gas")[1:]
        heavy = 100 * np.sum(
            [row[1:8] for row in gases if row[0][1:].isdigit() and row[0][0] == "C" and int(row[0][1:]) > 6], axis=0
        )
        largest = (
            np.abs(np.subtract(*pair)).max() for pair in ((liquid, measured.LIQUID), (produced, measured.PRODUCED))
        )
        figures = (*largest, aad(z, measured.GAS_Z), aad(heavy, measured.HEPTANES_PLUS))
        rows.append([label, *(f"{figure:.1f}" for figure in figures)])
    header = ["NS-1", "Liquid, worst points", "Produced, worst points", "Gas Z, AAD %", "C7+ in the gas, AAD %"]
    return markdown_table(header, rows)


def plot(path: Path) -> None:
    import matplotlib

    matplotlib.use("Agg")
    from matplotlib import pyplot

    picture, (left, right) = pyplot.subplots(1, 2, figsize=(10, 3.8), layout="constrained")
    degf, psia, kinds = map(np.array, zip(*xg.pvt_envelope(NS_1, options=_MATCHED)[1:], strict=True))
    turn = int(np.argmax(kinds == "bubble"))
    left.plot(degf[: turn + 1], psia[: turn + 1], color="#0b5cad", label="Dew points")
    left.plot(degf[turn:], psia[turn:], color="#d9730d", label="Bubble points")
    left.plot(degf[turn], psia[turn], "wo", markeredgecolor="k", label="Critical point")
    left.plot(280, 6764.7, "ko", label="Measured, and matched")
    left.set(title="PVT_ENVELOPE", xlabel="Temperature, °F", ylabel="Pressure, psia", ylim=(0, 7500))
    for function, p, colour in (
        (xg.pvt_cce, np.linspace(6764.7, 500, 60), "#6b6b6b"),
        (xg.pvt_cvd, measured.STAGES_PSIA, "#0b5cad"),
    ):
        liquid = [row[2] for row in function(p, 280, NS_1, options=_MATCHED)[1:]]
        right.plot(p, liquid, color=colour, label=function.__name__.upper())
    right.plot(measured.STAGES_PSIA, measured.LIQUID, "ko", label="Measured depletion")
    right.set(
        title="Liquid dropout at 280 °F", xlabel="Pressure, psia", ylabel="% of the saturation volume", ylim=(0, 30)
    )
    for panel in (left, right):
        panel.grid(alpha=0.3)
        panel.legend(frameon=False, loc="lower center")
    picture.savefig(path, dpi=90, metadata={"Software": None})
