"""The whole report from its inputs, and one part of it as PVT_REPORT's answer."""

from typing import Any

from ...cells.errors import Refusal, show
from ...cells.grids import setting, transposed, used_part
from ...cells.options import write_options
from ...cells.units import read_units
from ...constants import AIR_MW
from ...engine.estimates import reading_findings, split_findings
from ...model import Finding
from ...tables.gases import Gases, Reading, or_refusal
from .. import describe
from ..forms import Table
from ..gas_table import Properties, cells_of
from ..verdicts import failure, in_words
from . import charts
from .depletion import Depletion, add_depletion
from .envelope import add_envelope
from .expansion import add_expansion
from .front import add_details, add_front
from .measurements import MeasuredZ, z_ratios
from .notes import add_notes
from .parts import SHAPES, Report, seriousness
from .properties import add_properties
from .sample import Sample, read_composition
from .stage_gases import add_stage_gases
from .typed import CHOICES, COLUMNS, Series, Typed
from .viscosity import add_viscosity

_ARGUMENTS = ("settings", "composition", "pressures", "depletion", "stages", "viscosities")
_LATEST: dict[str, Report] = {}  # by its inputs as text. A workbook asks for each part in turn, with the same ones


def one_part(part: Any, inputs: tuple[Any, ...]) -> Table:
    name = setting(part, "part", '"properties"').lower()
    if name not in SHAPES:
        raise Refusal(f"part {show(name)} is unknown. Use one of {', '.join(SHAPES)}")
    key = repr([used_part(raw, argument)[0] for raw, argument in zip(inputs, _ARGUMENTS, strict=True)])
    if (report := _LATEST.get(key)) is None:
        report = _made(Typed(*inputs))
        _LATEST.clear()
        _LATEST[key] = report
    return Table(report.part(name), tuple)


def _made(typed: Typed) -> Report:
    """A fault stops the report, so that no page has a number. It stands under every title, as does any alert."""
    report, reading = _with_inputs(typed)
    try:
        for fault in typed.faults:
            raise Refusal(fault)
        if isinstance(reading, Refusal):
            raise reading
        sample = Sample(typed, reading, report.alerts)
    except Refusal as fault:
        _stop(report, typed, fault)
        return report
    _add_pages(report, sample)
    if sample.left.named:
        stale = "these are still the example's, and are not of this gas. Replace or clear them"
        report.alerts.insert(0, f"{stale}: {', '.join(sample.left.named)}")
    at = f"at {round(sample.t, 1):g} {report.sample['temperature unit']}"
    subject = f"{typed.texts['sample']}, {at}" if typed.texts["sample"] != "" else f"A{at[1:]}"
    report.sample["subject"] = f"Error: {report.alerts[0]}" if report.alerts else subject
    report.sample["subject's seriousness"] = 2.0 if report.alerts else 0.0
    return report


def _with_inputs(typed: Typed) -> tuple[Report, Reading | Refusal]:
    """A report that has only what the input sheets show of themselves, and the composition as it was read."""
    report, unit_of, reading = Report(), read_units(typed.system).of, or_refusal(read_composition, typed)
    report.parts = {name: charts.blank(name) for name in SHAPES if name.endswith(" chart")}
    findings = failure(reading)
    if isinstance(reading, Reading):
        findings = [*reading_findings(reading), *split_findings(reading.fluid)]
    column, options = typed.choices["column"], {"show": "table", "basis": typed.choices["basis"]}
    report.sample |= typed.conditions | {
        "system": CHOICES["units"].index(typed.choices["units"]) + 1.0,
        "pressure unit": unit_of["pressure"].name,
        "temperature unit": unit_of["temperature"].name,
        "reading": in_words(findings),
        "reading's seriousness": seriousness(findings),
        "reading options": write_options(options | ({} if column == "auto" else {"column": COLUMNS.index(column) + 1})),
    }
    return report, reading


def _add_pages(report: Report, sample: Sample) -> None:
    report.sample |= {
        "units": sample.units_text,
        "options": "; ".join(filter(None, (f"method={sample.method_key.lower()}", sample.options))),
        "gravity": sample.reading.fluid.mw / AIR_MW,
    }
    as_read = describe.as_read(Gases.of([sample.reading]), f"units={sample.typed.system}")
    report.parts["as read"] = as_read.rows()
    add_details(report, sample.typed, sample)
    add_front(report, sample)
    pressures, depletion = sample.typed.pressures, Depletion(sample, report.alerts)
    gas = sample.gas_at(pressures)
    z, measured_z = cells_of(gas.evaluate(sample.method.z)), MeasuredZ((), ())
    if sample.typed.choices["viscosity_z"] == "measured":
        if sample.method_key != "BNS":
            measured_z = MeasuredZ(z_ratios(pressures, z), z_ratios(sample.depletion, cells_of(depletion.z)))
        if not measured_z.ratios:
            report.alerts.append("on Sample, a viscosity at the measured Z needs such a Z, and the method GERG or DAK")
    table = Properties(gas, sample.method, measured_z.given_z(pressures, z))
    add_properties(report, sample, table, add_expansion(report, sample, table), measured_z)
    add_envelope(report, sample)
    add_stage_gases(report, sample, depletion.gases, add_depletion(report, sample, depletion, measured_z), measured_z)
    add_notes(report, sample, add_viscosity(report, sample, measured_z))


def _stop(report: Report, typed: Typed, fault: Refusal) -> None:
    """The results are #N/A, but in spare rows."""
    none, findings = Refusal(str(fault), "#N/A"), failure(fault)
    report.sample |= {"subject": in_words(findings), "subject's seriousness": 2.0, "gravity": none, "print Notes": 0.0}
    add_details(report, typed, None)

    def stopped(series: Series, count: int, said: list[Finding]) -> list[list[Any]]:
        status = [in_words(said), seriousness(said)] if said else []
        return [[p, *([""] * (count + len(status)) if p is None else [*[none] * count, *status])] for p in series.p]

    report.parts["results"] = stopped(typed.pressures, 6, findings)
    report.parts["models"] = stopped(typed.viscosities, 7, findings)
    report.parts["stage results"] = transposed(stopped(typed.depletion, 3, []))
    report.parts["as read"] = [[none] * SHAPES["as read"][1]] * SHAPES["as read"][0]
