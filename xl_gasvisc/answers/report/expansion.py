"""The CCE page: a calculated constant composition expansion beside the measured one."""

from collections.abc import Sequence
from typing import Any

from ...model import Finding
from .. import stages
from ..gas_table import LIQUID, TWO_PHASE, Properties
from .charts import Chart, points
from .measurements import far_off, measured_heading, why_inaccurate
from .parts import Look, Report, errors_in, printed, status_words
from .properties import density_unit
from .sample import Sample
from .typed import Series

_VOLUME, _LIQUID, _GAS_Z, _LIQUID_DENSITY, _LIQUID_VISCOSITY = 1, 2, 4, 7, 8  # columns of PVT_CCE


def comparison(
    sample: Sample, series: Series, title: str, calculated: Sequence[Any], measured: Sequence[Any], saturated: float
) -> Chart:
    """A calculated and a measured column. The line runs through the saturation point, where it is `saturated`."""
    pressures, diamond = [sample.as_printed(p) for p in series.p], [(sample.as_printed(sample.psat), saturated)]
    line = sorted([*points(pressures, calculated), *diamond])
    return Chart(title, "", sample.pressure_axis, line, circles=points(pressures, measured), diamond=diamond)


def saturated_liquid(sample: Sample) -> float:
    return 0.0 if sample.isotherm.is_dew else 100.0


def key(sample: Sample, series: Series) -> str:
    """A sentence that explains such charts."""
    circles = "circles are measured, " if series.has(*series.measured) else ""
    return f"Lines are calculated, {circles}and the diamond is the {sample.point}."


def experiment_status(sample: Sample, look: Look, findings: Sequence[Finding]) -> str:
    """The tint says which rows have two phases, so that this can be short."""
    words = status_words(findings, LIQUID).removeprefix(LIQUID).lstrip(", ")
    return words or (sample.point if look is Look.SATURATED else "OK")


def add_expansion(report: Report, sample: Sample, table: Properties) -> list[list[Finding]]:
    """Gives each pressure's disagreements with its measurements."""
    series = sample.typed.pressures
    disagreements = [list(far_off(series, n, sample.method_key, z=cells[0])) for n, cells in enumerate(table.cells)]
    if sample.psat is None or not series.rows:
        if series.has("volume", "liquid"):
            report.alerts.append(
                "on Pressures, an expansion is measured, but there is no dew point. Type one on Sample, or clear it"
            )
        return disagreements
    cce, rows = stages.expansion(*sample.arguments(series)), []
    on_this_page = list(disagreements)
    for n in series.rows:
        own, (z, _, density, *_), phase = cce.table[n + 1], table.cells[n], table.phases[n]
        disagreements[n] += far_off(series, n, "P-R", volume=own[_VOLUME], liquid=own[_LIQUID])
        on_this_page[n] = [*disagreements[n], *far_off(series, n, "P-R", z=own[_GAS_Z])]
        shown = (_VOLUME, _LIQUID, _GAS_Z, _LIQUID_DENSITY, *([_LIQUID_VISCOSITY] if phase == TWO_PHASE else []))
        findings = [*series.faults[n], *errors_in(own[c] for c in shown), *on_this_page[n], *sample.tuning_doubts]
        findings += (found for c in shown if isinstance(own[c], float) for found in cce.of_cell(n + 1, c))
        look, measured = sample.look(series.p[n], phase == TWO_PHASE), {k: v[n] for k, v in series.measured.items()}
        cells = [
            *(sample.as_printed(series.p[n]), own[_VOLUME], measured["volume"], own[_LIQUID], measured["liquid"]),
            *(own[_GAS_Z], None if phase == LIQUID else z, measured["z"]),
            *(own[_LIQUID_DENSITY], density if phase == LIQUID else None),
            *(own[_LIQUID_VISCOSITY] if phase == TWO_PHASE else None, experiment_status(sample, look, findings)),
        ]
        rows.append(printed(cells, look, findings))
    report.add_table("cce", _headings(sample, LIQUID in table.phases), rows, "CCE_table")
    note = (
        f"{sample.basis} Volumes are relative to that at the {sample.point}, and tinted rows have two phases. The "
        f"values by {sample.method_key} are those of the table of gas properties. {key(sample, series)} "
        + why_inaccurate(sample, series, on_this_page)
    )
    report.use_page("CCE", note)
    for part, title, c, quantity, saturated in (
        ("cce volume chart", "Relative volume", _VOLUME, "volume", 1.0),
        ("cce liquid chart", "Liquid, %", _LIQUID, "liquid", saturated_liquid(sample)),
    ):
        calculated = [row[c] for row in cce.table[1:]]
        report.parts[part] = comparison(sample, series, title, calculated, series.measured[quantity], saturated).rows(
            part
        )
    return disagreements


def _headings(sample: Sample, has_liquid_rows: bool) -> list[str]:
    series, density = sample.typed.pressures, f"Liquid\ndensity\n{density_unit(sample)}"
    return [
        *(sample.pressure_heading, "Relative\nvolume", measured_heading(series, "volume", "Relative\nvolume")),
        *("Liquid\n%", measured_heading(series, "liquid", "Liquid\n%")),
        *("Gas Z\nP-R", f"Gas Z\n{sample.method_key}", measured_heading(series, "z", "Gas Z")),
        *(f"{density}\nP-R", f"{density}\n{sample.method_key}" if has_liquid_rows else ""),
        *("Liquid\nviscosity\ncP", "Status"),
    ]
