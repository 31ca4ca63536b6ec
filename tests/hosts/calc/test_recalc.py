"""`xl-gasvisc recalc` in real Calc. Evidence: published values, and the same calls made without a spreadsheet."""

import csv
import http.server
import shutil
import subprocess
import sys
import threading

import openpyxl
import pytest
import xlsxwriter
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from xl_gasvisc import udfs
from xl_gasvisc.cli import main
from xl_gasvisc.hosts.calc import office, oxt

from ...conftest import PROJECT, lacking
from ...support import GAS_5, one, printed
from ...xlsx import samples
from . import rig

pytestmark = [pytest.mark.calc, pytest.mark.usefixtures("private_profile")]
EXAMPLE = "BNS_Z(2000,120,0.8,0.2,0.1,0.02,0.1)"  # the BNS authors' worked example
Z = printed("0.794102141")
TABLE = (("Component", "mol %"), ("Methane", 90.0), ("C2", 6.0), ("CO₂", 4.0))
SAMPLES = {"p": 3000.0, "t": 200.0, "gas": TABLE, "composition": TABLE, "measured": 0.02, "model": "LBC"}
SAMPLES |= {"part": "summary", "settings": "t=200"}
SAMPLES["cce"] = EXPANSION = (("p", "Relative volume"), (4900.0, 1.0), (3000.0, 1.4))
SAMPLES |= {"p_over_z": 3000.0, "other": "H2", "ratio": 0.2}
PRESSURES = tuple(row[:1] for row in EXPANSION[1:])


def test_every_function_gives_what_it_gives_in_python(tmp_path):
    expected = {}
    with xlsxwriter.Workbook(tmp_path / "all.xlsx") as book:
        inputs = book.add_worksheet("In")
        for row, cells in enumerate(TABLE):
            inputs.write_row(row, 0, cells)
        for row, cells in enumerate(EXPANSION):
            inputs.write_row(row, 3, cells)
        ranges = {TABLE: "In!A1:B4", EXPANSION: "In!D1:E3", PRESSURES: "In!D2:D3"}
        for name, function in udfs.FUNCTIONS.items():
            required = [argument.name for argument in function.arguments if not argument.optional]
            arguments = ["BNS_Z", 3000.0, 200.0, TABLE] if required == ["name"] else [SAMPLES[a] for a in required]
            if name.startswith("PVT_"):  # the table's gas has no dew point
                arguments = [GAS_5 if a is TABLE else a for a in arguments]
            if name == "GAS_DECK":
                arguments = [PRESSURES, 200.0, GAS_5]
            rows = expected[name] = function.call(*arguments)
            texts = [ranges.get(a) or repr(a).replace("'", '"') for a in arguments]
            area = xl_range(0, 0, len(rows) - 1, len(rows[0]) - 1)
            book.add_worksheet(name).write_dynamic_array_formula(area, f"={name}({','.join(texts)})")
    result = rig.recalculated(tmp_path / "all.xlsx")
    for sheet, (name, rows) in enumerate(expected.items(), 1):
        wanted = {xl_rowcol_to_cell(r, c): x for r, row in enumerate(rows) for c, x in enumerate(row) if x != ""}
        assert not str(rows[0][0]).startswith("#"), name
        assert rig.values(result, sheet) == rig.about(wanted), name


def test_cells_arrays_and_errors(tmp_path):
    cells = {"A1": 3000, "A3": -5, "A4": "3,000", "A5": "0,05", "A6": "=NA()"}
    cells |= {
        "B1:B4": "=BNS_VISC(A1:A4,200,0.7,A5)",
        "C1": "=BNS_Z(3000,200,0.7,A6)",
        "C2": "=IFERROR(BNS_Z(A3,200,0.7),7)",
        "C3": '=BNS_Z(100,100,0.7,,,,,"psig")',
        "C4": '=GAS_SG("CO₂=1")',
        "C5": "=BNS_Z(3000,200,0.7,A5,A2,A2,A2,A2,A2)",
        "D1:D2": "=BNS_Z(3000,200,0.7,A5:A6)",
        "E1:E2": '=BNS_Z(3000,200,0.7,IFERROR(A5:A6,"#N/A"))',
    }
    got = rig.values(rig.recalculated(rig.workbook(tmp_path / "cells.xlsx", cells)))
    assert [got.get(f"B{n}") for n in range(1, 5)] == [printed("0.020157785"), None, "#NUM!", "#VALUE!"]
    assert [got[f"C{n}"] for n in range(1, 5)] == ["#N/A", 7, printed("0.97814"), printed("1.519")]
    assert [got["C5"], got["E1"], got["E2"]] == [printed("0.887184811"), printed("0.887184811"), "#N/A"]
    assert got["D1"].startswith("#") and got["D2"].startswith("#")


def test_a_blank_cell_is_blank_and_the_formula_is_saved_as_it_was(tmp_path):
    formulas = ["=BNS_Z(2000,$A$1,0.7)", "=BNS_Z(2000,t_res,0.7)", "=BNS_Z(A1,200,0.7)", "=BNS_Z(2000,A2,0.7)"]
    cells = {"A2": 0, **{f"B{n}": formula for n, formula in enumerate(formulas, 1)}}
    result = rig.recalculated(rig.workbook(tmp_path / "blank.xlsx", cells, {"t_res": "=Sheet1!$A$1"}))
    assert rig.values(result) == {"A2": 0, "B4": pytest.approx(one(udfs.BNS_Z(2000.0, 0.0, 0.7)), rel=1e-12)}
    assert [cell.value for cell in openpyxl.load_workbook(result).active["B"]] == formulas


def test_text_results_can_be_compared_and_the_formulas_are_saved_as_they_were(tmp_path):
    check, steps = 'GAS_CHECK("BNS_Z",A1:A3,200,0.7)', "BNS_STEPS(A1,200,0.7)"
    expected = {
        '=IF(B2="","spare",B2)': "spare",
        '=COUNTIF(C1:C3,"OK")': 2,
        "=C1=C2": False,
        f'=SUMPRODUCT(--({check}="OK"))': 2,
        f'=INDEX({check},3)="OK"': True,
        '=IF(""=BNS_Z(A2,200,0.7),1,2)': 1,
        f"=INDEX({steps},3,2)": udfs.BNS_STEPS(1000.0, 200.0, 0.7)[2][1],
        "=SUM(BNS_Z(A1:A3,200,0.7))/SUM(B1:B3)": 1,
    }
    cells = {"A1": 1000, "A3": 3000, "B1:B3": '=IFERROR(BNS_Z(A1:A3,200,0.7),"-")', "C1:C3": f"={check}"}
    cells |= {f"D{n}": formula for n, formula in enumerate(expected, 1)}
    result = rig.recalculated(rig.workbook(tmp_path / "texts.xlsx", cells))
    got, sheet = rig.values(result), openpyxl.load_workbook(result).active
    assert {cell.value: got[cell.coordinate] for cell in sheet["D"]} == rig.about(expected)
    assert [sheet["B1"].value.text, sheet["C1"].value.text] == [cells["B1:B3"], cells["C1:C3"]]


def test_a_blank_behind_a_password_is_refused(tmp_path, capsys):
    with xlsxwriter.Workbook(tmp_path / "locked.xlsx") as book:
        sheet = book.add_worksheet("Locked")
        sheet.write("B1", "=BNS_Z(2000,A1,0.7)")
        sheet.protect("word")
    assert main(["recalc", str(tmp_path / "locked.xlsx"), str(tmp_path / "out.csv")]) == 1
    assert "blank cell to our functions on the sheet Locked" in capsys.readouterr().err
    samples.replace(tmp_path / "locked.xlsx", samples.SHEET, "BNS_Z(2000,A1,0.7)", EXAMPLE)
    assert rig.values(rig.recalculated(tmp_path / "locked.xlsx")) == {"B1": Z}


def test_every_spelling_calculates_and_is_saved_plain(tmp_path):
    spellings = ["", "[1]!", "_xll.", "_xludf.", "XLGASVISC.FUNCTIONS.", "'C:\\a b\\xl_gasvisc.xlam'!"]
    path = rig.workbook(tmp_path / "spelled.xlsx", {f"A{n}": f"={s}{EXAMPLE}" for n, s in enumerate(spellings, 1)})
    result = rig.recalculated(samples.link(path, samples.ADDIN))
    assert list(rig.values(result).values()) == [Z] * len(spellings)
    assert {cell.value for cell in openpyxl.load_workbook(result).active["A"]} == {f"={EXAMPLE}"}


def test_csv_and_pdf(tmp_path, capsys, private_profile):
    lacking(None if shutil.which("pdftotext") else "pdftotext is not installed")
    path = rig.workbook(tmp_path / "-Zoë's 50% #1.xlsx", {"A1": f"={EXAMPLE}", "B1": "°C, µ", "C1": "=1/0"})
    original = path.read_bytes()
    assert [main(["recalc", str(path), str(tmp_path / name)]) for name in ("out.CSV", "out.pdf")] == [0, 0]
    [[z, *others]] = csv.reader((tmp_path / "out.CSV").read_text("utf-8-sig").splitlines())
    assert (float(z), others) == (Z, ["°C, µ", "#DIV/0!"])
    assert b"0.7941" in subprocess.check_output(["pdftotext", tmp_path / "out.pdf", "-"])
    assert "errors in Sheet1!C1" in capsys.readouterr().err
    assert path.read_bytes() == original and not (private_profile / "libreoffice").exists()


def test_a_pdf_lacks_only_the_sheets_that_ask_to_be_left_out(tmp_path, capsys):
    lacking(None if shutil.which("pdftotext") else "pdftotext is not installed")
    answers = {"Declines": "=1=0", "Agrees": "=1=1", "Blank": None, "Words": "no", "Broken": "=1/0"}
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for name in (*answers, "Silent"):
            sheet = book.add_worksheet(name)
            sheet.write_row("A1", [name, answers.get(name, 0)])
            sheet.print_area("A1:A1")
            if name in answers:
                book.define_name(f"{name}!xl_gasvisc_print", f"={name}!$B$1")
    assert main(["recalc", str(tmp_path / "a.xlsx"), str(tmp_path / "a.pdf")]) == 0
    assert capsys.readouterr().out.endswith("a.pdf, without the sheets Declines\n")
    printed = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], text=True).split()
    assert printed == ["Agrees", "Blank", "Words", "Broken", "Silent"]


def test_a_workbooks_own_macro_is_not_taken_for_our_function(tmp_path, user):
    path = samples.with_own_macro(tmp_path / "own.xlsm")
    got = rig.values(rig.recalculated(path))
    assert str(got["A1"]).startswith("#") and got["A2"] == pytest.approx(one(udfs.HY_Z(2000.0, 120.0, 0.7)))
    bound = user.in_calc(f"""
        document = load({user.own(path).name!r})
        result = ["XLGASVISC" in cell(document, address).Formula for address in ("A1", "A2")]
    """)
    assert bound == [False, True]


def test_a_csv_is_the_same_in_any_language(tmp_path, monkeypatch):
    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")
    assert float(rig.recalculated(rig.workbook(tmp_path / "de.xlsx", {"A1": f"={EXAMPLE}"}), ".csv").read_text()) == Z


def test_an_ods_file(tmp_path):
    path = rig.workbook(tmp_path / "book.xlsx", {"A1": f"={EXAMPLE}"})
    assert rig.values(rig.recalculated(office.PrivateOffice(tmp_path).convert(path, "ods"))) == {"A1": Z}


def test_the_lambda_workbook(tmp_path):
    path = tmp_path / "lambda.xlsx"
    shutil.copy(PROJECT / "workbooks" / "bns_lambda.xlsx", path)
    assert rig.values(rig.recalculated(path)) == rig.about(rig.values(path), 1e-9)


def test_no_link_is_followed(tmp_path):
    asked = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.requestline)

    other = tmp_path / "other.xlsx"
    with xlsxwriter.Workbook(other) as book:
        book.add_worksheet("Data").write("A1", 555)
    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        cells = {"A1": "=[1]Data!A1", "A2": "=[2]Data!A1", "A3": f'=_xlfn.WEBSERVICE("{address}")', "A4": "=[1]Data!B7"}
        path = samples.link(rig.workbook(tmp_path / "links.xlsx", cells), other.as_uri(), f"{address}/book.xlsx")
        got = rig.values(rig.recalculated(path))
        server.shutdown()
    assert (got["A1"], got["A2"], asked) == (100, 200, [])


def test_no_macro_runs(tmp_path, user):
    path = office.PrivateOffice(tmp_path).convert(rig.workbook(tmp_path / "macro.xlsx", {"A1": "=MINE()"}), "ods")
    library = 'xmlns:library="http://openoffice.org/2000/library"'
    macros = {
        "Basic/script-lc.xml": f"<library:libraries {library}>"
        '<library:library library:name="Standard" library:link="false"/></library:libraries>',
        "Basic/Standard/script-lb.xml": f'<library:library {library} library:name="Standard">'
        '<library:element library:name="Module"/></library:library>',
        "Basic/Standard/Module.xml": '<script:module xmlns:script="http://openoffice.org/2000/script" '
        'script:name="Module" script:language="StarBasic">Function MINE()\nMINE = 42\nEnd Function</script:module>',
    }
    entries = "".join(f'<manifest:file-entry manifest:full-path="{n}" manifest:media-type="text/xml"/>' for n in macros)
    samples.pack(path, samples.parts(path) | macros)
    samples.replace(path, "content.xml", "of:=mine()", "of:=MINE()")
    samples.replace(path, "META-INF/manifest.xml", "</manifest:manifest>", f"{entries}</manifest:manifest>")
    allowed = user.in_calc(f"""
        document = load({user.own(path).name!r}, MacroExecutionMode=4)  # always
        document.calculateAll()
        result = cell(document, "A1").Value
    """)
    assert allowed == 42 and rig.values(rig.recalculated(path))["A1"].startswith("#")


def test_a_python_that_fails_is_a_fault_and_writes_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "gone"))
    path = rig.workbook(tmp_path / "book.xlsx", {"A1": f"=IFERROR({EXAMPLE},1)"})
    assert main(["recalc", str(path), str(tmp_path / "out.csv")]) == 1
    assert "gave no answer" in capsys.readouterr().err and not (tmp_path / "out.csv").exists()


def test_an_extension_that_does_not_load_is_a_fault(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(oxt, "extension_files", lambda *_: {})
    assert main(["recalc", str(rig.workbook(tmp_path / "book.xlsx", {"A1": 1})), str(tmp_path / "out.csv")]) == 1
    assert "python3-uno" in capsys.readouterr().err
