"""The settings that PVT_REPORT is given, the line under each page's title, and the defined names of the results."""

from ...answers.report.parts import PAGES, PRESSURES
from ...answers.report.typed import CHOICES, CONDITIONS, TEXTS
from ..expressions import first_of, quoted
from .inputs import Inputs
from .working import Cells, Working

_CHANGED = "Error: inputs were changed in this frozen copy, and the results did not follow. Undo the change."
_FAILED = "Error: an input is an error, cells were deleted, or the add-in is missing. Undo that, or paste as values"
_SAMPLE_NAMES = {
    **{f"report_{label}": label for label in ("reading", "system", "units", "t", "dew", "psc", "tsc", "options")},
    "report_tuning": "viscosity tuning",
    "out_options": "viscosity options",
    "out_sg": "gravity",
}
_RESULT_NAMES = ("out_p", "out_z", "out_visc", "out_density", "out_bg", "out_cg", "out_pseudop", "out_status")
_STAGE_NAMES = ("report_stage_p", "out_stage_sg", "out_stage_z", "out_stage_visc")


def add_results(work: Working, inputs: Inputs) -> str:
    """Gives PVT_REPORT's arguments after the part."""
    rows = [_setting(work, name, inputs) for name in (*TEXTS, *CONDITIONS, *CHOICES)]
    settings = Cells(rows[0].top, 0, len(rows), 3)
    _add_banner(work, settings.columns(2), inputs)
    used = "&".join(f'IF({is_used(work, page)},", {page}","")' for page in PAGES)
    results, stages, models = (work.part(name) for name in ("results", "stage results", "models"))
    names = {
        **{name: work.sample(label) for name, label in _SAMPLE_NAMES.items()},
        **{name: results.columns(c) for c, name in enumerate(_RESULT_NAMES)},
        **{name: stages.row(r) for r, name in enumerate(_STAGE_NAMES)},
        "report_subject": work.banner,
        "report_pages": work.cell("Sheets to print", f"MID({used},3,255)"),
        "report_stage_status": work.part("stage status").columns(0),
        "report_measured_p": models.columns(0),
        "out_models": models.columns(1, 7),
        "report_measured_status": models.columns(8),
        "out_aad": work.part("deviations"),
        "out_composition": work.part("as read"),
    }
    for name, cells in names.items():
        work.book.define(name, str(cells))
    gas = f"GAS_COMPOSITION(in_composition,{work.sample('reading options')})"
    table = work.add_block("The same properties by GAS_TABLE, to check or to copy", PRESSURES + 1, 10)
    work.put(table, f'IFERROR(GAS_TABLE(out_p,report_t,{gas},report_units,report_options),"")')
    return f"{settings.columns(0, 2)},in_composition,{inputs.pressures},{inputs.depletion},in_stages,{inputs.measured}"


def is_used(work: Working, page: str) -> str:
    """Whether a page has anything to show. If the report cannot be calculated, only the first has."""
    return f"IFERROR({work.sample(f'print {page}')}=1,{int(page == PAGES[0])}=1)"


def _setting(work: Working, name: str, inputs: Inputs) -> Cells:
    """A row of its name, its value, and a number that changes with that."""
    row, typed = work.add_row(name, 2), f"in_{name}"
    value = first_of(inputs.guards, '""') if name == "fault" else f'IF(LEN({typed})=0,"",{typed})'
    own = work.put(row.columns(0), value)
    words = ",".join(map(quoted, CHOICES.get(name, ())))
    mark = f"MATCH({own},{{{words}}},0)" if words else f"N({own})+LEN(T({own}))"
    work.put(row.columns(1), f"IFERROR({mark},0)*{row.top}")
    return row


def _add_banner(work: Working, marks: Cells, inputs: Inputs) -> None:
    """If the inputs of a frozen copy were changed, its results would be mislabelled.

    Two cells hold the same sum of the inputs. One also calls a function of ours, so that `freeze` fixes its value.
    """
    lists = (inputs.pressures, inputs.depletion, inputs.measured)
    texts = "+".join(f"SUMPRODUCT(LEN({cells})*ISTEXT({cells}))" for cells in lists)
    total = f"1000*SUM({marks},{','.join(lists)})+SUMSQ(in_composition,in_stages)+{texts}"
    live = work.cell("Sum of the inputs", f"IFERROR({total},0)")
    fixed = work.cell("The same, until frozen", f'{live}+0*GAS_SG("C1=1")')
    changed = work.cell("They differ", f"IFERROR(ABS({live}-{fixed})>0.000001+ABS({live})/10^13,FALSE)")
    work.put(work.banner, f"IF({changed},{quoted(_CHANGED)},IFERROR({work.sample('subject')},{quoted(_FAILED)}))")
    seriousness = work.sample("subject's seriousness")
    work.put(work.banner_seriousness, f"IF({changed},2,IFERROR({seriousness},2))")
