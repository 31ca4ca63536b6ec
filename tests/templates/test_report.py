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
from xl_gasvisc.answers.report import example
from xl_gasvisc.cli import main
from xl_gasvisc.hosts.calc.recalc import recalculate

from ..conftest import run
from ..hosts.calc import rig
from ..support import NS_1, column, labelled, one
from .engines import calc, committed, load, need, rewritten
from .report_cases import CASES, CONDENSATE, PIPELINE, REPORT, SOUR, block, filled, ns_1_tuned, of_the_gas, read

NAMES = ("out_z", "out_density", "out_bg", "out_cg", "out_visc")
GERG = dict(zip(NAMES, (udfs.GERG_Z, udfs.GERG_DENSITY, udfs.GERG_BG, udfs.GERG_CG, udfs.GAS_VISC), strict=True))
BNS = dict(zip(NAMES, (udfs.BNS_Z, udfs.BNS_DENSITY, udfs.BNS_BG, udfs.BNS_CG, udfs.BNS_VISC), strict=True))
FRONT, PROPERTIES, TABLE = "Gas properties report", "Gas properties", "Table of gas properties"
ENVELOPE, CCE, CCE_TABLE = "Phase behaviour", "Constant composition expansion", "Table of the expansion"
CVD, STAGE_GASES = "Constant volume depletion", "The gas of each depletion stage"
VISCOSITY, NOTES = "Measured viscosity", "Notes and methods"
TITLES = {
    "pipeline": [FRONT, PROPERTIES, ENVELOPE, VISCOSITY, NOTES],
    "sour": [FRONT, PROPERTIES, ENVELOPE, NOTES],
    "hydrogen": [FRONT, PROPERTIES, ENVELOPE, NOTES],
    "CO2": [FRONT, PROPERTIES, ENVELOPE, CCE, NOTES],
    "condensate": [
        FRONT,
        "Composition",
        PROPERTIES,
        TABLE,
        ENVELOPE,
        CCE,
        CCE_TABLE,
        CVD,
        STAGE_GASES,
        VISCOSITY,
        NOTES,
    ],
    "NS-1": [FRONT, PROPERTIES, ENVELOPE, CCE, CVD, STAGE_GASES, NOTES],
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
    tables = [
        [" ".join(page) for page in pages(pdf) if page[0] in (FRONT, TABLE)] for pdf in (report.a4, report.letter)
    ]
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
    assert line_of(report.a4, FRONT, "Methane").startswith(f"Methane 92.100 {mass:.3f} 16.04")
    assert "C6+ 0.030" in line_of(report.a4, FRONT, "Propane")


@pytest.mark.calc
def test_a_sour_gas_is_taken_from_its_column_and_is_all_by_bns(sent):
    values, gas = sent("sour").values, [[row[0], row[2]] for row in SOUR]
    for name, function in (BNS | {"out_pseudop": udfs.BNS_PSEUDOP}).items():
        assert read(values, name) == flat(function(CASES["sour"]["in_p"], 220.0, gas, units="psig F"), 1e-5), name
    assert set(read(values, "out_status")) == {"OK"}
    assert line_of(sent("sour").a4, PROPERTIES, "500.0 0.954").endswith("OK")  # as it was typed, in psig


@pytest.mark.calc
def test_the_charts_have_the_numbers_of_their_own_data_along_their_axes(sent):
    """The file was saved by another library, which must not make a label show more than its number."""
    text = "\n".join(line for page in pages(sent("sour").a4) if page[0] in (PROPERTIES, ENVELOPE) for line in page)
    assert {"0.84", "1.04", "4500", "Cricondenbar"} <= set(text.split()) and ";" not in text


@pytest.mark.calc
def test_seventy_components_in_metric_units(sent):
    report, gas, case, units = sent("condensate"), square(CONDENSATE), CASES["condensate"], "bara C tsc=20"
    p, measured_p = ([row[0] for row in case[name]] for name in ("in_p", "in_measured_p"))
    for name, function in GERG.items():
        assert read(report.values, name) == flat(of_the_gas(function, p, "psat=380.125", 120.0, gas, units)), name
    ours = [row[0].value for row in block(report.values, "out_models")[:5]]
    assert ours == flat(of_the_gas(udfs.GAS_VISC, measured_p, "psat=380.125", 120.0, gas, units))
    tuned = labelled(udfs.VISC_TUNE("LBC", case["in_measured_p"][:4], 120.0, gas, case["in_measured"][:4], units))
    assert read(report.values, "out_aad")[-1] == pytest.approx(tuned["AAD after %"], rel=1e-3)
    printed = pages(report.a4)
    assert len(CONDENSATE[2:]) == 70 and all(f" {name} " in f" {' '.join(printed[1])}" for name, *_ in CONDENSATE[2:])
    assert not [line for page in printed for line in page if re.search("psi|°F|ft³", line)]
    ends = {"880.0": "out of range", "400.0": "OK", "380.0": "equilibrium gas"}
    assert all(line_of(report.a4, TABLE, start).endswith(end) for start, end in ends.items())
    assert " 7.50 " in line_of(report.a4, CCE_TABLE, "320.0")


@pytest.mark.calc
def test_ns_1_has_its_measured_depletion_beside_the_calculated_one(sent):
    report = sent("NS-1")
    cvd = udfs.PVT_CVD(column(*measured.STAGES_PSIA), 280.0, NS_1, None, ns_1_tuned())[1:]
    found = zip(cvd, measured.PRODUCED, measured.LIQUID, measured.GAS_Z, measured.HEPTANES_PLUS, strict=True)
    for (p, moles, liquid, z, *_), its_moles, its_liquid, its_z, plus in found:
        expected = f"{p} {moles:.2f} {its_moles:.2f} {liquid:.1f} {its_liquid:.1f} {z:.3f} "
        assert re.match(rf"{expected}[\d.]+ {its_z:.3f} ", line_of(report.a4, CVD, f"{p} "))
        assert line_of(report.a4, STAGE_GASES, f"{p} measured").endswith(f"{plus:.2f}")
    assert line_of(report.a4, STAGE_GASES, "6764.7 calculated").endswith("73.19 7.80 3.55 2.16 1.32 1.09 8.21")
    assert line_of(report.a4, PROPERTIES, "6764.7").endswith("dew point")


@pytest.mark.calc
def test_a_frozen_copy_needs_no_extension_and_says_so_on_every_page_when_an_input_is_changed(sent, tmp_path):
    report = sent("sour")
    opened = load(calc(filled(report.frozen, tmp_path / "a.xlsx", in_method="GERG")), data_only=True)
    assert read(opened, "out_z") == pytest.approx(read(report.values, "out_z"), rel=1e-12)
    printed = [sheet for sheet in opened if "xl_gasvisc_print" in sheet.defined_names]
    assert len(printed) == 11 and all(sheet["A2"].value.startswith("Error: inputs were changed") for sheet in printed)


def test_the_template_holds_the_packages_numbers():
    shipped = committed("pvt_report", data_only=True)
    for name, function in GERG.items():
        assert read(shipped, name) == flat(
            of_the_gas(function, example.PRESSURES_PSIA, ns_1_tuned(), 280.0, NS_1, None)
        )
    table = udfs.GAS_TABLE(column(*example.PRESSURES_PSIA), 280.0, NS_1, None, ns_1_tuned())[1:]
    assert read(shipped, "out_pseudop") == flat([row[7:8] for row in table])
    [to_check] = [cell for cell in shipped["Working"][2] if "GAS_TABLE" in str(cell.value)]
    assert [to_check.offset(n + 2, 3).value for n in range(len(table))] == flat([row[3:4] for row in table])
    below = [status.startswith("Warning: below the measured dew point") for status in read(shipped, "out_status")]
    assert below == [psia < 6764.7 for psia in example.PRESSURES_PSIA]
    assert read(shipped, "in_measured") == []
    for n, (p, mw) in enumerate(zip(example.STAGE_PRESSURES_PSIA, example.STAGE_MW, strict=True)):
        gas = square([("Component", "Mole %", "MW"), *((name, x[n]) for name, x in example.STAGES.items())])
        gas[-1][2] = mw
        for name, function in (("out_stage_z", udfs.GERG_Z), ("out_stage_visc", udfs.GAS_VISC)):
            assert read(shipped, name)[n] == pytest.approx(one(function(p, 280.0, gas)), rel=1e-8)
