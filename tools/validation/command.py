"""Measure every model on every data set."""

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from tools.pages import DOCS, markdown_table, write_section
from tools.reference.comparing import aad, column
from tools.validation import datasets, live_oils, phase_behaviour, studies
from xl_gasvisc import udfs
from xl_gasvisc.numerics.elementwise import Array

PLOTTED = {"GAS_VISC": ("#0b5cad", "o"), "BNS_VISC": ("#d9730d", "^"), "PEDERSEN_VISC": ("#6b6b6b", "x")}

BySet = dict[str, datasets.ByModel]  # by the name of the data set


def figure(deviations: Array) -> str:
    """The AAD, and in brackets the number of states that it covers if the model refused some."""
    answered = deviations[~np.isnan(deviations)]
    if not answered.size:
        return "refuses"
    mean = np.abs(answered).mean()
    return f"{mean:.{2 if mean < 10 else 0}f}" + (f" ({answered.size})" if answered.size < deviations.size else "")


def aad_table(by_set: BySet) -> str:
    models = dict.fromkeys(model for found in by_set.values() for model in found)
    header = ["AAD %", *(f"{name} ({next(iter(found.values())).size})" for name, found in by_set.items())]
    rows = [[f"`{m}`", *(figure(found[m]) if m in found else "-" for found in by_set.values())] for m in models]
    return markdown_table(header, rows)


def with_pooled(by_set: BySet) -> BySet:
    models = next(iter(by_set.values()))
    return {"pooled": {m: np.concatenate([found[m] for found in by_set.values()]) for m in models}} | by_set


def tuning_table(oils: Iterable[datasets.Viscosities]) -> str:
    rows = []
    for oil in oils:
        for name in ("FRICTION_VISC", "LBC_VISC", "PEDERSEN_VISC"):
            options = udfs.VISC_TUNE(name, *oil.arguments(), column(*oil.upa_s.tolist()), datasets.UNITS)[0][1]
            again = [row[0] for row in getattr(udfs, name)(*oil.arguments(), datasets.UNITS, options)]
            rows.append([oil.name, f"`{name}`", f"`{options}`", f"{aad(again, oil.upa_s):.2f}"])
    return markdown_table(["Sample", "Model", "Tuned options", "AAD %"], rows)


def plot(sets: Sequence[datasets.Viscosities], deviations: BySet, columns: int, path: Path) -> None:
    import matplotlib

    matplotlib.use("Agg")
    from matplotlib import pyplot

    rows = -(-len(sets) // columns)
    picture, panels = pyplot.subplots(rows, columns, figsize=(10, 3.2 * rows), sharey=True, layout="constrained")
    for panel, data in zip(panels.flat, sets, strict=False):
        for model, (colour, marker) in reversed(PLOTTED.items()):
            panel.plot(data.p_mpa, deviations[data.name][model], marker, color=colour, markersize=3, label=model)
        panel.axhline(0, color="black", linewidth=0.6)
        panel.set(title=data.name, xlabel="Pressure, MPa", ylim=(-20, 20))
        panel.grid(alpha=0.3)
    for panel in panels.flat[len(sets) :]:
        panel.set_visible(False)
    picture.supylabel("Calculated / reference - 1, % (cut off at 20)", fontsize="medium")
    picture.legend(*panels.flat[0].get_legend_handles_labels(), loc="outside upper center", ncols=3, frameon=False)
    picture.savefig(path, dpi=90, metadata={"Software": None})


def main(argv: Sequence[str]) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools validate", description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="more CSV files, in the form of tools/validation/data")
    parser.add_argument("--write", action="store_true", help="put the tables and plots into docs/reference/accuracy.md")
    args = parser.parse_args(argv)
    if missing := [folder for folder in args.folders if not folder.is_dir()]:
        parser.error(f"{missing[0]} is not a folder")
    folders = [datasets.COMMITTED, *args.folders]
    measured = {data.name: data for folder in folders for data in datasets.measured_viscosities(folder)}.values()
    gases = {data.name: data.deviations() for data in measured if not data.is_oil}
    blind = {name: gases.pop(name) for name in datasets.BLIND if name in gases}
    oils = [data for data in measured if data.is_oil]
    fluids = [datasets.pure_fluid(key) for key in datasets.PURE_FLUIDS]
    pure = {data.name: data.deviations() for data in fluids}
    z_sets = {name: found for folder in folders for name, found in datasets.z_deviations(folder)}
    results = studies.results_of(studies.studies_in(args.folders))
    ranges = studies.sentences(results)
    sections = {
        "blind": aad_table(with_pooled(blind)) if blind else "No blind set was among the data.",
        "mixtures": aad_table(with_pooled(gases) | {oil.name: oil.deviations() for oil in oils}),
        "pure fluids": aad_table(pure),
        "tuning": tuning_table(oils) if oils else "No oil was among the data.",
        "z": aad_table(z_sets) if z_sets else "No Z-factors were among the data.",
        "saturation": phase_behaviour.saturation_table(),
        "depletion": phase_behaviour.depletion_table(),
        "live oils": live_oils.tuning_table(args.folders),
        "studies": studies.errors_table(results),
        "ranges": studies.sentences_table(ranges),
        "detail": studies.detail_table(results),
    }
    for name, text in sections.items():
        print(f"{name}\n\n{text}\n")
        if args.write:
            write_section("reference/accuracy.md", name, text)
    if args.write:
        studies.write_sentences(ranges)
        # Points are plotted only for data that may be published.
        plot(list(datasets.measured_viscosities(datasets.COMMITTED)), gases, 2, DOCS / "images" / "mixtures.png")
        plot(fluids, pure, 4, DOCS / "images" / "pure_fluids.png")
        phase_behaviour.plot(DOCS / "images" / "phase_behaviour.png")
