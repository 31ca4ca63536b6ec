"""The Gases page: the composition of each stage's gas, measured and calculated, and the measured gas's properties."""

from collections.abc import Sequence

from ...cells.errors import Refusal
from ...cells.grids import is_blank, transposed, used_part
from ...constants import AIR_MW
from ...engine.compositions import read_gases
from ...model import Finding, Status
from ...tables.gases import Choices, Reading, or_refusal
from ..gas_table import cells_of
from ..verdicts import in_words
from .depletion import source
from .measurements import MeasuredZ
from .parts import STAGES, Look, Report, errors_in, printed, seriousness, status_words
from .sample import Sample

_GROUPS = {  # by the keys of the components. What is in none of them is the heavy end
    "N2": ("N2",),
    "CO2": ("CO2",),
    "H2S": ("H2S",),
    "Other": ("H2", "He", "O2", "Ar", "CO", "H2O"),
    "C1": ("C1",),
    "C2": ("C2", "C2H4", "C2H2"),
    "C3": ("C3", "C3H6", "C3H4"),
    "C4": ("iC4", "nC4", "1-Butene", "Butadiene"),
    "C5": ("neoC5", "iC5", "nC5", "1-Pentene"),
    "C6": ("C6", "nC6", "iC6", "3MP", "22DMB", "23DMB", "Cyclopentane"),
}


def add_stage_gases(
    report: Report,
    sample: Sample,
    calculated: Sequence[Reading | None],
    of_depletion: Sequence[list[Finding]],
    measured_z: MeasuredZ,
) -> None:
    """`of_depletion` has each stage's findings so far, to which those of its measured gas are added."""
    series, read = sample.depletion, _measured_gases(sample)
    gases = [gas if isinstance(gas, Reading) else None for gas in read]
    found_z = sample.of_gases(sample.method.z, series, gases)
    z = cells_of(found_z)
    found = sample.of_gases(sample.method.viscosity, series, gases, measured_z.given_z(series, z))
    viscosity, warnings = cells_of(found), (found.warnings(), found_z.warnings())
    of_measured_z, results, statuses, rows, of_gases = measured_z.doubts(series), [], [], [], []
    for n, (p, gas) in enumerate(zip(series.p, read, strict=True)):
        gravity = gas.fluid.mw / AIR_MW if isinstance(gas, Reading) else gas
        cells = [gas] * 3 if not isinstance(gas, Reading) else [gravity, z[n], viscosity[n]]
        findings = [*errors_in(cells), *(each for by_row in warnings for each in by_row.get(n, ()))]
        if gas and p is None:
            findings.append(Finding("it has no pressure on Depletion", Status.ERROR))
        elif gas:
            findings += of_measured_z[n]
            rows.append(printed([sample.as_printed(p), *cells, status_words(findings)], Look.PLAIN, findings))
        both = [*of_depletion[n], *(each._replace(text=f"of the measured gas: {each.text}") for each in findings)]
        is_in_use = both or (p is not None and (gas or report.parts.get("cvd")))
        statuses.append([in_words(both), seriousness(both)] if is_in_use else [])
        results.append([p, *cells])
        of_gases.append(findings)
    report.parts["stage results"] = transposed(results)
    report.parts["stage status"] = statuses
    report.alert_to_errors("Depletion", "stage", of_depletion)
    report.alert_to_errors("Stages", "stage", of_gases)
    headings = [sample.pressure_heading, "Gravity", "Z-factor", "Viscosity\ncP", "Status"]
    report.add_table("measured gases", headings, rows)
    report.texts["measured gases title"] = f"The measured gases, by {sample.method_name}" if rows else ""
    if rows or any(calculated):
        _add_compositions(report, sample, gases, calculated)
        note = f"In mole %, normalised. The last column also has any pseudo-components. {source(sample)}"
        report.use_page("Gases", note)


def _measured_gases(sample: Sample) -> list[Reading | Refusal | None]:
    """Each stage is read by its column, so that an empty one cannot move the rest to other pressures."""
    rows = [] if sample.left.gases else used_part(sample.typed.stages, "stages")[0]
    is_typed = [any(c < len(row) and not is_blank(row[c]) for row in rows[1:]) for c in range(1, STAGES + 1)]

    def read(column: int) -> Reading | Refusal:
        return read_gases(rows, Choices(column=column)).reading(0)

    return [or_refusal(read, n + 1) if typed else None for n, typed in enumerate(is_typed)]


def _add_compositions(
    report: Report, sample: Sample, measured: Sequence[Reading | None], calculated: Sequence[Reading | None]
) -> None:
    """Two rows a stage, the measured first."""
    ends_in_c6_plus = any(gas.fluid.fraction("C6+") for gas in measured if gas)
    groups = _GROUPS | {"C6": ()} if ends_in_c6_plus else _GROUPS
    rows = []
    for n in sample.depletion.rows:
        for kind, gas in (("measured", measured[n]), ("calculated", calculated[n])):
            if gas:
                shares = [100 * gas.fluid.fraction(*keys) for keys in groups.values()]
                shown = [share if keys else "" for share, keys in zip(shares, groups.values(), strict=True)]
                heavy = round(100 - sum(shares), 8) + 0.0
                rows.append(printed([sample.as_printed(sample.depletion.p[n]), kind, *shown, heavy]))
    names = [*list(_GROUPS)[:-1], *(("", "C6+") if ends_in_c6_plus else ("C6", "C7+"))]
    report.add_table("gases", [sample.pressure_heading, "", *names], rows)
