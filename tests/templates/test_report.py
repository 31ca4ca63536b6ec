"""The PVT report as a laboratory uses it: pasted into, recalculated to a PDF, frozen, and opened without the extension.

Evidence: the package's own functions, called directly with what was pasted.
"""

import html
import re
import shutil
from typing import NamedTuple

import pytest

from tools.reference import measured
from xl_gasvisc import __version__, udfs
from xl_gasvisc.cli import main
from xl_gasvisc.hosts.calc.recalc import recalculate
from xl_gasvisc.templates.pvt_report import example, notes, states

from ..conftest import PROJECT, run
from ..hosts.calc import rig
from ..support import NS_1, column, labelled, one
from .engines import calc, committed, load, need, rewritten
from .report_cases import CASES, CONDENSATE, PIPELINE, REPORT, SOUR, block, filled, of_the_gas, pseudopressures, read

NAMES = ("out_z", "out_density", "out_bg", "out_cg", "out_visc")
GERG = dict(zip(NAMES, (udfs.GERG_Z, udfs.GERG_DENSITY, udfs.GERG_BG, udfs.GERG_CG, udfs.GAS_VISC), strict=True))
BNS = dict(zip(NAMES, (udfs.BNS_Z, udfs.BNS_DENSITY, udfs.BNS_BG, udfs.BNS_CG, udfs.BNS_VISC), strict=True))
OPENING = ["Gas properties report", "Gas properties", "Gas properties against pressure"]
PHASES = ["Phase behaviour", "Constant composition expansion", "Constant volume depletion"]
STAGE_GASES, VISCOSITY, NOTES = "The gas of each depletion stage", "Measured viscosity", "Notes and methods"
TITLES = {
    "pipeline": [*OPENING, VISCOSITY, NOTES],
    "sour": [*OPENING, NOTES],
    "condensate": [OPENING[0], "Composition", *OPENING[1:], *PHASES, STAGE_GASES, VISCOSITY, NOTES],
    "NS-1": [*OPENING, *PHASES, STAGE_GASES, NOTES],
}


class Sent(NamedTuple):
    """What a client gets."""

    frozen: object
    values: object
    a4: object
    letter: object


@pytest.fixture(scope="module")
def sent(tmp_path_factory):
    done = {}

    def send(case):
        if case not in done:
            folder = tmp_path_factory.mktemp("report")
            pasted, calculated, frozen = (folder / f"{name}.xlsx" for name in ("pasted", "calculated", "frozen"))
            if CASES[case]:
                filled(REPORT, pasted, **CASES[case])
                with pytest.MonkeyPatch.context() as monkeypatch:
                    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")  # where 380.125 becomes the ambiguous "380,125"
                    result = recalculate(pasted, ".xlsx")
                assert (result.error_cells, result.warnings) == ([], [])
                calculated.write_bytes(result.content)
            else:
                shutil.copy(shutil.copy(REPORT, pasted), calculated)
            assert main(["freeze", str(calculated), str(frozen)]) == 0
            letter = rewritten(frozen, folder / "letter.xlsx", lambda xml: xml.replace('Size="9"', 'Size="1"'))
            pdfs = (rig.recalculated(path, ".pdf") for path in (pasted, letter))
            done[case] = Sent(frozen, load(frozen, data_only=True), *pdfs)
        return done[case]

    return send


def pages(pdf):
    text = run(need("pdftotext"), "-q", "-enc", "UTF-8", "-layout", pdf, "-", cwd=pdf.parent)
    return [[" ".join(line.split()) for line in page.splitlines() if line.strip()] for page in text.split("\f")[:-1]]


def line_of(pdf, title, start):
    return next(line for page in pages(pdf) if page[0] == title for line in page if line.startswith(start))


def square(rows):
    return [[*row, *[None] * (max(map(len, rows)) - len(row))] for row in rows]


def flat(rows, rel=1e-7):
    return pytest.approx([value for row in rows for value in row], rel=rel)


@pytest.mark.calc
@pytest.mark.parametrize("case", CASES)
def test_only_pages_with_data_print_whole_and_at_nine_points_on_both_papers(sent, case):
    report = sent(case)
    for pdf, width in ((report.a4, 595), (report.letter, 612)):
        assert [page[0] for page in pages(pdf)] == TITLES[case]
        text = "\n".join(line for page in pages(pdf) for line in page)
        assert not re.search(r"#|Err|error|yellow|no data|[Tt]ype |FALSE|TRUE", text)
        assert f"Software xl-gasvisc {__version__}" in text
        xml = run(need("pdftohtml"), "-xml", "-stdout", "-i", "-zoom", "3", pdf, cwd=pdf.parent)
        assert min(map(int, re.findall(r'<fontspec id="\d+" size="(\d+)"', xml))) >= 3 * 9
        assert {round(int(found) / 3) for found in re.findall(r'<page .* width="(\d+)"', xml)} == {width}
        assert html.escape(CASES[case].get("in_client", ""), quote=False) in xml
    # The Letter one is of the frozen copy.
    tables = [[page for page in pages(pdf) if page[0] in OPENING[:2]] for pdf in (report.a4, report.letter)]
    assert tables[0] == tables[1]


@pytest.mark.calc
def test_a_pipeline_gas_is_all_by_gerg_at_its_own_standard_pressure_and_nothing_is_tuned(sent):
    report, gas, case = sent("pipeline"), square(PIPELINE), CASES["pipeline"]
    p = [row for row in case["in_p"] if row[0]]
    for name, function in (GERG | {"out_pseudop": udfs.GAS_PSEUDOP}).items():
        assert read(report.values, name) == flat(function(p, 100.0, gas, "psc=14.73")), name
    assert block(report.values, "out_z")[1][0].value in (None, "")  # the gap stays where it was typed
    compared = udfs.VISC_COMPARE(case["in_measured_p"], 100.0, gas, None, case["in_measured"])
    aad = dict(zip(compared[0], compared[-2], strict=True))
    models = ("GAS", "BNS", "LGE", "PEDERSEN", "LBC", "FRICTION")
    assert read(report.values, "out_aad") == flat([[aad[f"{model}_VISC"] for model in models]])
    assert read(report.values, "out_options") == []
    mass = 100 * 0.921 * 16.0428 / (28.97 * one(udfs.GAS_SG(gas)))
    assert line_of(report.a4, OPENING[0], "Methane").startswith(f"Methane 92.100 {mass:.3f} 16.04")
    assert "C6+ 0.030" in line_of(report.a4, OPENING[0], "Propane")


@pytest.mark.calc
def test_a_sour_gas_is_taken_from_its_column_and_is_all_by_bns(sent):
    values, gas = sent("sour").values, [[row[0], row[2]] for row in SOUR]
    for name, function in (BNS | {"out_pseudop": udfs.BNS_PSEUDOP}).items():
        assert read(values, name) == flat(function(CASES["sour"]["in_p"], 220.0, gas, units="psig F"), 1e-5), name
    assert set(read(values, "out_status")) == {"OK"}


@pytest.mark.calc
def test_seventy_components_in_metric_units(sent):
    report, gas, case, units = sent("condensate"), square(CONDENSATE), CASES["condensate"], "bara C tsc=20"
    p, measured_p = ([row[0] for row in case[name]] for name in ("in_p", "in_measured_p"))
    for name, function in GERG.items():
        assert read(report.values, name) == flat(of_the_gas(function, p, 380.125, 120.0, gas, units)), name
    ours = [row[0].value for row in block(report.values, "out_models")[:5]]
    assert ours == flat(of_the_gas(udfs.GAS_VISC, measured_p, 380.125, 120.0, gas, units))
    tuned = labelled(udfs.VISC_TUNE("LBC", case["in_measured_p"][:4], 120.0, gas, case["in_measured"][:4], units))
    assert read(report.values, "out_aad")[-1] == pytest.approx(tuned["AAD after %"], rel=1e-3)
    printed = pages(report.a4)
    assert len(CONDENSATE[2:]) == 70 and all(f" {name} " in f" {' '.join(printed[1])}" for name, *_ in CONDENSATE[2:])
    assert not [line for page in printed for line in page if re.search("psi|°F|ft³", line)]
    ends = {"880.0": "out of range", "400.0": "OK", "380.0": "equilibrium gas"}
    assert all(line_of(report.a4, OPENING[1], start).endswith(end) for start, end in ends.items())
    assert " 7.50 " in line_of(report.a4, PHASES[1], "320.0")


@pytest.mark.calc
def test_ns_1_has_its_measured_depletion_beside_the_calculated_one(sent):
    report = sent("NS-1")
    cvd = udfs.PVT_CVD(column(*measured.STAGES_PSIA), 280.0, NS_1, None, "psat=6764.7")[1:]
    found = zip(cvd, measured.PRODUCED, measured.LIQUID, measured.GAS_Z, measured.HEPTANES_PLUS, strict=True)
    for (p, moles, liquid, z, *_), its_moles, its_liquid, its_z, plus in found:
        expected = f"{p} {moles:.2f} {its_moles:.2f} {liquid:.1f} {its_liquid:.1f} {z:.3f} {its_z:.3f}"
        assert line_of(report.a4, PHASES[2], f"{p} ").startswith(expected)
        assert line_of(report.a4, STAGE_GASES, f"{p} measured").endswith(f"{plus:.2f}")
    assert line_of(report.a4, STAGE_GASES, "6764.7 calculated").endswith("73.19 7.80 3.55 2.16 1.32 1.09 8.21")
    assert line_of(report.a4, OPENING[1], "6764.7").endswith("dew point")


@pytest.mark.calc
def test_a_frozen_copy_needs_no_extension_and_says_so_on_every_page_when_an_input_is_changed(sent, tmp_path):
    report = sent("sour")
    opened = load(calc(filled(report.frozen, tmp_path / "a.xlsx", in_method="GERG")), data_only=True)
    assert read(opened, "out_z") == pytest.approx(read(report.values, "out_z"), rel=1e-12)
    printed = [sheet for sheet in opened if "xl_gasvisc_print" in sheet.defined_names]
    assert len(printed) == 10 and all(sheet["A2"].value.startswith("Error: inputs were changed") for sheet in printed)


def test_the_template_holds_the_packages_numbers():
    shipped = committed("pvt_report", data_only=True)
    for name, function in GERG.items():
        assert read(shipped, name) == flat(of_the_gas(function, example.PRESSURES_PSIA, 6764.7, 280.0, NS_1, None))
    along = pseudopressures(udfs.GERG_Z, udfs.GAS_VISC, example.PRESSURES_PSIA)
    assert read(shipped, "out_pseudop") == pytest.approx(along, rel=2e-4)
    below = [status.startswith("Warning: below the measured dew point") for status in read(shipped, "out_status")]
    assert below == [psia < 6764.7 for psia in example.PRESSURES_PSIA]
    assert read(shipped, "in_measured") == []
    for n, (p, mw) in enumerate(zip(example.STAGE_PRESSURES_PSIA, example.STAGE_MW, strict=True)):
        gas = square([("Component", "Mole %", "MW"), *((name, x[n]) for name, x in example.STAGES.items())])
        gas[-1][2] = mw
        for name, function in (("out_stage_z", udfs.GERG_Z), ("out_stage_visc", udfs.GAS_VISC)):
            assert read(shipped, name)[n] == pytest.approx(one(function(p, 280.0, gas)), rel=1e-8)


def test_the_notes_give_the_manuals_accuracy():
    manual = (PROJECT / "docs/reference/accuracy.md").read_text("utf-8")

    def row(table, start):
        found = manual.partition(f"<!-- {table} -->")[2].partition(f"\n| {start}")[2]
        return [
            float(cell.split()[0]) if cell.strip()[0].isdigit() else None
            for cell in found.split("|")[1:5]
            if cell.strip()
        ]

    for (method, figures), z, viscosity in zip(notes.ACCURACY.items(), states.Z, states.VISCOSITIES, strict=True):
        mixtures = row("mixtures", f"`{viscosity}")
        sets = (mixtures[2], mixtures[1]) if method == "DAK" else (row("blind", f"`{viscosity}")[0], mixtures[0])
        assert [float(x) for x in figures] == pytest.approx([*row("z", f"`{z}")[:2], *sets], abs=0.0501)
    liquid, _, z, _ = row("depletion", "Matched")
    assert f"within {liquid} %" in notes.PHASES and f"Z {z} %" in notes.PHASES


def test_the_words_that_the_report_looks_for_are_those_of_gas_check():
    calls = {
        "outside": ("GAS_VISC", 20000.0, 200.0, "C1=1"),
        "too heavy": ("BNS_Z", 3000.0, 250.0, 2.5),
        "is for sweet gas": ("LGE_VISC", 3000.0, 200.0, "C1=80; CO2=20"),
        "is untested": ("GAS_VISC", 20.0, 300.0, "C1=90; H2O=10"),
        "so little hydrocarbon": ("DAK_Z", 3000.0, 200.0, "C1=10; CO2=90"),
        "20 % low": ("GAS_VISC", 9000.0, 200.0, "C1=50; nC10=50"),
        states.SPLITS: ("GAS_VISC", 3000.0, 280.0, NS_1),
        notes.FORCED: ("PVT_PSAT", 280.0, NS_1, None, "psat=12000"),
    }
    assert calls.keys() == {*states.HIDDEN, states.SPLITS, notes.FORCED}
    for words, arguments in calls.items():
        assert words in one(udfs.GAS_CHECK(*arguments)), words
