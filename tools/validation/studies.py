"""Whole laboratory studies against the PVT_ functions: unmatched, matched with psat=, and tuned by PVT_TUNE.

A study is a JSON file in a folder `studies`, in psia, F and g/cm3. It has `kind`, `composition` (and perhaps the same
as C7+, `composition_alt`), `cce` (a list of `T`, `psat` and `rows`, the reservoir's first) and perhaps the rows of
`cvd`. A row has `p` and any keys of `HEADINGS`.
"""

import json
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import xl_gasvisc as xg
from tools.pages import markdown_table
from tools.reference import measured
from tools.reference.fluids import NS_1
from xl_gasvisc.engine import phase_accuracy
from xl_gasvisc.numerics.elementwise import Array

HEADINGS = {
    "p": "Pressure (psia)",
    "rel_vol": "Relative volume",
    "z": "Z",
    "density": "Density (g/cm3)",
    "liq_pct_sat": "Liquid (% of saturation volume)",
    "liq_pct_total": "Liquid (% of total volume)",
    "produced_pct": "Produced (cumulative mol %)",
    "gas_z": "Gas Z",
    "z2": "Two-phase Z",
    "gas_density": "Gas density (g/cm3)",
    "oil_density": "Liquid density (g/cm3)",
}
FIGURES = ("One-phase density, %", "CCE liquid, points", "CVD liquid, points", "CVD gas Z, %", "CVD produced, points")
_UNITS = "psia F g/cm3"
_WORST_KNOWN_DEW = 17  # % off unmatched, for a fluid that we do not hold: the stated range must not hide it

Rows = list[dict[str, float]]


class Study(NamedTuple):
    name: str
    kind: str
    degf: float
    psia: float
    composition: str
    as_c7_plus: str
    cce: Rows
    cvd: Rows

    @property
    def matched(self) -> str:
        return f"psat={self.psia}; kind={self.kind}"

    def tuning(self, with_cvd: bool = True) -> dict[str, Any]:
        tables = as_table(self.cce), as_table(self.cvd if with_cvd else [])
        return dict(xg.pvt_tune(self.degf, self.composition, *tables, _UNITS, self.matched))

    def errors(self, options: str | None) -> list[Array]:
        """The absolute errors of each of `FIGURES`, row by row. A liquid's is in the terms that it was measured in."""
        cce, cvd = (
            zip(
                rows,
                function([row["p"] for row in rows], self.degf, self.composition, _UNITS, options)[1:],
                strict=True,
            )
            if rows
            else ()
            for function, rows in ((xg.pvt_cce, self.cce), (xg.pvt_cvd, self.cvd))
        )
        found: list[list[float]] = [[] for _ in FIGURES]
        for row, (_, volume, liquid, _, _, gas_density, _, liquid_density, _) in cce:
            if "density" in row and "" in (gas_density, liquid_density):
                found[0].append(100 * ((gas_density or liquid_density) / row["density"] - 1))
            for key, value in (("liq_pct_sat", liquid), ("liq_pct_total", liquid / volume)):
                found[1] += [value - row[key]] if key in row and row["p"] < self.psia else []
        for row, (_, produced, liquid, z, *_) in cvd:
            if row["p"] < self.psia:
                found[2].append(liquid - row["liq_pct_sat"])
                found[3].append(100 * (z / row["gas_z"] - 1))
                found[4].append(produced - row["produced_pct"])
        return [np.abs(errors) for errors in found]


def as_table(rows: Rows) -> list[list[Any]]:
    keys = [key for key in HEADINGS if any(key in row for row in rows)]
    return [[HEADINGS[key] for key in keys], *([row.get(key) for key in keys] for row in rows)] if rows else []


def ns_1() -> Study:
    columns = measured.STAGES_PSIA, measured.PRODUCED, measured.LIQUID, measured.GAS_Z
    keys = "p", "produced_pct", "liq_pct_sat", "gas_z"
    cvd = [dict(zip(keys, row, strict=True)) for row in zip(*columns, strict=True)]
    return Study("NS-1", "dew", 280, 6764.7, NS_1, "", [], cvd)


def studies_in(folders: Iterable[Path]) -> Iterator[Study]:
    yield ns_1()
    for path in sorted(path for folder in folders for path in folder.glob("studies/*.json")):
        data = json.loads(path.read_text("utf-8"))
        cce, analyses = data["cce"][0], (data["composition"], data.get("composition_alt", ""))
        yield Study(path.stem, data["kind"], cce["T"], cce["psat"], *analyses, cce["rows"], data.get("cvd", []))


def _unmatched_error(degf: float, psia: float, composition: str) -> float:
    return float(100 * (xg.pvt_psat(degf, composition) / psia - 1))


class Result(NamedTuple):
    """One study's `errors` in each condition: Unmatched, Matched, Tuned, and perhaps Tuned to the CCE alone."""

    study: Study
    errors: dict[str, list[Array]]


def results_of(studies: Iterable[Study]) -> list[Result]:
    results = []
    for study in studies:
        options = {"Unmatched": None, "Matched": study.matched, "Tuned": study.tuning()["Options"]}
        if study.cce and study.cvd:
            options["Tuned to the CCE alone"] = study.tuning(with_cvd=False)["Options"]
        results.append(Result(study, {condition: study.errors(text) for condition, text in options.items()}))
    return results


def errors_table(results: Sequence[Result]) -> str:
    rows = [
        [study.name, condition, *(f"{e.mean():.1f} ({e.max():.1f})" if e.size else "-" for e in errors)]
        for study, by_condition in results
        for condition, errors in by_condition.items()
    ]
    return markdown_table(["Study", "Fluid", *FIGURES], rows)


def detail_table(results: Sequence[Result]) -> str:
    """The unmatched saturation pressure from each analysis as it was reported, and from the same as C7+."""
    rows = [
        [s.name, s.kind, *(f"{_unmatched_error(s.degf, s.psia, gas):+.1f}" for gas in (s.composition, s.as_c7_plus))]
        for s, _ in results
        if s.as_c7_plus
    ]
    return markdown_table(["Study", "Point", "In detail, % off", "As C7+, % off"], rows)


def sentences(results: Sequence[Result]) -> dict[str, str]:
    """The range of errors for each condition, by the name of its constant in `engine/phase_accuracy.py`."""
    points: list[tuple[str, float, float, str]] = [*measured.SATURATED.values()]
    points += [(s.kind, s.degf, s.psia, gas) for s, _ in results for gas in (s.composition, s.as_c7_plus) if gas]
    dew, bubble = ([_unmatched_error(*row[1:]) for row in points if row[0] == kind] for kind in ("dew", "bubble"))

    def worst_liquids(condition: str) -> list[float]:
        each = [np.concatenate(result.errors[condition][1:3]) for result in results]
        return [errors.max() for errors in each if errors.size]

    def errors(condition: str) -> str:
        liquid = worst_liquids(condition)
        density = max(result.errors[condition][0].max(initial=0) for result in results)
        return (
            f"the worst liquid volume of a measured study was {min(liquid):.1f} to {max(liquid):.1f} points off, "
            f"and one-phase density up to {density:.1f} %"
        )

    return {
        # This one is short, since GAS_CHECK puts it before other warnings, which must still fit in the cell.
        "UNMATCHED": f"only an estimate: unmatched dew points were up to {max(_WORST_KNOWN_DEW, *np.abs(dew)):.0f} % "
        f"off, bubble points {np.abs(bubble).max():.0f} % and liquid {max(worst_liquids('Unmatched')):.0f} points",
        "MATCHED": f"matched to one pressure, {errors('Matched')}",
        "TUNED": f"after tuning, {errors('Tuned')}",
    }


def sentences_table(by_name: dict[str, str]) -> str:
    return markdown_table(["Fluid", "What `GAS_CHECK` says"], [(n.capitalize(), text) for n, text in by_name.items()])


def write_sentences(by_name: dict[str, str]) -> None:
    lines = [
        '"""How far the PVT_ functions have been from measured studies, in the words of GAS_CHECK and the report.\n',
        'Written by `python -m tools validate FOLDER --write`, with docs/reference/accuracy.md. Do not edit.\n"""\n',
    ]
    for name, text in by_name.items():
        parts = textwrap.wrap(text, 100, drop_whitespace=False, break_on_hyphens=False)
        lines += [f"{name} = (", *(f'    "{part}"' for part in parts), ")"]
    Path(phase_accuracy.__file__).write_text("\n".join([*lines, ""]), "utf-8", newline="\n")
