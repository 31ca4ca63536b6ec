"""The Properties page: GAS_TABLE's rows and their charts."""

from collections.abc import Sequence

from ...model import Finding, Status
from ..gas_table import LIQUID, TWO_PHASE, Properties
from ..verdicts import in_words
from .charts import Chart, points
from .measurements import MeasuredZ, measured_heading, why_inaccurate
from .parts import PROPERTY_CHARTS, Look, Report, errors_in, printed, seriousness, status_words
from .sample import Sample

_TITLES = ("Z-factor", "Viscosity", "Density", "Bg", "cg", "Pseudopressure")
_UNITS = {
    "field": ("", "cP", "lb/ft³", "ft³/scf", "1/psi", "psia²/cP"),
    "metric": ("", "cP", "kg/m³", "m³/Sm³", "1/bar", "bara²/cP"),
}


def density_unit(sample: Sample) -> str:
    return _UNITS[sample.typed.choices["units"]][2]


def phase_word(sample: Sample, look: Look, is_liquid: bool) -> str:
    if look is Look.TWO_PHASES:
        return "equilibrium gas"
    return sample.point if look is Look.SATURATED else LIQUID if is_liquid else ""


def below_saturation(sample: Sample) -> Finding:
    return Finding(f"below the {'measured' if sample.match else 'calculated'} {sample.point}", Status.OK)


def add_properties(
    report: Report, sample: Sample, table: Properties, far_off: Sequence[list[Finding]], measured_z: MeasuredZ
) -> None:
    """`far_off` has each row's disagreements with its measurements."""
    series, units = sample.typed.pressures, _UNITS[sample.typed.choices["units"]]
    of_measured_z, results, rows, every_findings = measured_z.doubts(series), [], [], []
    for n, p in enumerate(series.p):
        cells, splits = table.cells[n], table.phases[n] == TWO_PHASE
        findings = [*series.faults[n], *errors_in(cells), *far_off[n], *of_measured_z[n], *table.findings[n]]
        findings = [below_saturation(sample), *findings] if splits else findings
        status = in_words(findings) if p is not None or findings else ""
        results.append([p, *cells, status, seriousness(findings)])
        every_findings.append(findings)
        if p is not None:
            look = sample.look(p, splits)
            words = status_words(findings, phase_word(sample, look, table.phases[n] == LIQUID))
            shown = [sample.as_printed(p), cells[0], series.measured["z"][n], *cells[1:], words]
            rows.append(printed(shown, look, findings))
    report.parts["results"] = results
    if any(errors_in(cells) for p, cells in zip(series.p, table.cells, strict=True) if isinstance(p, float)):
        report.alerts.append(
            f"{sample.method_key} cannot give every property of this fluid. On Sample, choose another method. "
            "The reasons stand beside the pressures"
        )
    report.alert_to_errors("Pressures", "pressure", every_findings)
    if not rows:
        return
    z, *others = (f"{title}\n{unit}".strip() for title, unit in zip(_TITLES, units, strict=True))
    headings = [sample.pressure_heading, z, measured_heading(series, "z", "Z"), *others, "Status"]
    report.add_table("properties", headings, rows, "Table")
    note = _note(sample, TWO_PHASE in table.phases, bool(measured_z.ratios))
    report.use_page("Properties", f"{note} {why_inaccurate(sample, series, far_off)}")
    pressures, upright = [sample.as_printed(p) for p in series.p], sample.as_printed(sample.psat)
    for c, (part, title, unit) in enumerate(zip(PROPERTY_CHARTS, _TITLES, units, strict=True)):
        line = points(pressures, (cells[c] for cells in table.cells))
        circles = points(pressures, series.measured["z"]) if c == 0 else []
        chart = Chart(title, unit, sample.pressure_axis, line, circles=circles, upright=upright)
        report.parts[part] = chart._replace(may_be_log=title in ("Bg", "cg")).rows(part)


def _note(sample: Sample, has_two_phases: bool, uses_measured_z: bool) -> str:
    p, t = sample.units.of["pressure"], sample.units.of["temperature"]
    psc_pa, tsc_k = sample.units.standard
    standard = f"{p.from_si(psc_pa):.6g} {p.name} and {t.from_si(tsc_k):.4g} {t.name}"
    sentences = [f"Calculated by {sample.method_name}.", f"Bg is per volume of wet gas at {standard}."]
    if uses_measured_z:
        sentences.append("The viscosity alone is at the density of the measured Z.")
    if sample.typed.pressures.has("z"):
        sentences.append("Circles are measured.")
    if sample.psat:
        sentences.append(f"In the charts, the dashed line is the {sample.point}.")
    if has_two_phases:
        sentences.append(
            "In tinted rows the values are those of the equilibrium gas in a constant composition expansion, and "
            "pseudopressure is integrated from zero along that same path."
        )
    return " ".join(sentences)
