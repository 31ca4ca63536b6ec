"""PVT_REPORT's parts. Evidence: the other functions, called directly with what was typed."""

import re

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.conftest import PROJECT
from tests.support import GAS_2, NS_1, PIPELINE, check, column
from tools.reference import measured
from xl_gasvisc import udfs
from xl_gasvisc.answers.report import notes, parts

PSIA = [8000.0, 7000.0, 6764.7, 6700.0, 5000.0, 2000.0]
DEPLETION = [measured.STAGES_PSIA, measured.PRODUCED, measured.LIQUID, measured.GAS_Z]
OF_NS_1 = "t=280; dew=6764.7"


def table(part, *inputs):
    """A printed table's columns by their headings, less the spare rows."""
    headings, *rows = udfs.PVT_REPORT(part, *inputs)
    columns = zip(*(row for row in rows if row[-2] != ""), strict=True)
    return {" ".join(heading.split()): list(cells) for heading, cells in zip(headings, columns, strict=True) if heading}


def sample(*inputs):
    return dict(udfs.PVT_REPORT("sample", *inputs))


def results(*inputs):
    return [row for row in udfs.PVT_REPORT("results", *inputs) if row[0] != ""]


def test_the_shapes_and_orders_that_saved_workbooks_rely_on():
    """Parts may be added here, and never changed."""
    shapes = "sample 28x2, texts 11x4, notes 10x4, details 11x2, summary 9x3, results 40x9, stage status 12x2, "
    shapes += "models 30x10, stage results 4x12, deviations 1x7, as read 130x7, composition 20x11, "
    shapes += "long composition 53x11, properties 21x11, long properties 41x11, points 4x5, match 7x5, cce 27x14, "
    shapes += "long cce 41x14, cvd 13x14, gases 25x15, measured gases 13x7, viscosities 33x12, z chart 41x15, "
    shapes += "viscosity chart 41x15, density chart 41x15, bg chart 41x15, cg chart 41x15, pseudopressure chart 41x15, "
    shapes += "cce volume chart 41x15, cce liquid chart 41x15, cvd liquid chart 16x15, cvd z chart 16x15, "
    shapes += "measured chart 30x15, envelope chart 100x15"
    for inputs in ((OF_NS_1, NS_1, column(*PSIA)), ("t=", None)):
        found = {part: udfs.PVT_REPORT(part, *inputs) for part in parts.SHAPES}
        assert ", ".join(f"{part} {'x'.join(map(str, np.shape(rows)))}" for part, rows in found.items()) == shapes
    assert "|".join(row[0] for row in (*found["sample"], *found["texts"])) == (
        "subject|subject's seriousness|reading|reading's seriousness|reading options|system|units|pressure unit|"
        "temperature unit|t|dew|psc|tsc|gravity|options|viscosity options|viscosity tuning|print Report|"
        "print Components|print Properties|print Table|print Envelope|print CCE|print CCE_table|print CVD|print Gases|"
        "print Viscosity|print Notes|summary title|composition title|Properties|Envelope|match title|match|CCE|CVD|"
        "Gases|measured gases title|Viscosity"
    )


@pytest.mark.parametrize("method", ["GERG", "BNS", "DAK"])
def test_the_results_are_gas_tables(method):
    expected = xg.gas_table(PSIA, 280, NS_1, "psc=14.73", f"psat=6764.7; method={method}")[1:]
    found = results(f"{OF_NS_1}; psc=14.73; method={method}", NS_1, column(*PSIA))
    assert [row[1:7] for row in found] == [pytest.approx(row[2:8], rel=1e-10) for row in expected]


def test_it_tunes_to_what_was_measured_and_prints_the_errors_that_remain():
    inputs = OF_NS_1, NS_1, None, DEPLETION
    cvd = [["p", "Produced (mol %)", "Liquid (%)", "Gas Z"], *zip(*DEPLETION, strict=True)]
    options = xg.pvt_tune(280, NS_1, None, cvd, options="psat=6764.7; kind=dew")[0][1]
    assert sample(*inputs)["options"] == f"method=gerg; {options}"
    before, after = (
        np.array([row[2] for row in xg.pvt_cvd(DEPLETION[0], 280, NS_1, options=text)[1:]])
        for text in ("psat=6764.7", options)
    )
    assert table("cvd", *inputs)["Liquid %"] == pytest.approx(after, rel=1e-10)
    errors = table("match", *inputs)
    for heading, liquid in (("Matched to the dew point", before), ("Tuned", after)):
        assert errors[heading][1] == pytest.approx(np.abs(liquid - measured.LIQUID).mean(), abs=1e-4)
    untuned = f"{OF_NS_1}; tune=no", *inputs[1:]
    assert table("cvd", *untuned)["Liquid %"] == pytest.approx(before, rel=1e-10)


@pytest.mark.parametrize(("off", "status"), [(1.0, "OK"), (11.0, "inaccurate")])
def test_a_row_far_from_its_measurement_does_not_say_ok(off, status):
    liquid = xg.pvt_cce(5000, 280, NS_1, options="psat=6764.7")[1][2] + off
    inputs = f"{OF_NS_1}; tune=no", NS_1, [[5000, None, liquid]], [[5000], [None], [liquid]]
    assert table("cce", *inputs)["Status"] == table("cvd", *inputs)["Status"] == [status]
    in_full = results(*inputs)[0][7], udfs.PVT_REPORT("stage status", *inputs)[0][0]
    assert ["11.0 points below the measured" in text for text in in_full] == [off > 2] * 2


def test_one_property_has_one_value_or_stands_beside_its_other_with_the_methods():
    inputs = "t=190; dew=4465; kind=bubble point", GAS_2, column(5000.0, 3000.0), [[3000]]
    properties, cce, cvd = (table(part, *inputs) for part in ("properties", "cce", "cvd"))
    assert cce["Liquid density lb/ft³ GERG"] == [properties["Density lb/ft³"][0], ""]
    assert cce["Gas Z GERG"] == ["", properties["Z-factor"][1]]
    assert cvd["Gas Z GERG"] == pytest.approx(cce["Gas Z GERG"][1:], rel=1e-9)
    assert cvd["Gas Z P-R"] == pytest.approx(cce["Gas Z P-R"][1:], rel=1e-9)
    assert cvd["Gas viscosity cP"] == pytest.approx(properties["Viscosity cP"][1:], rel=1e-9)
    assert cce["Liquid viscosity cP"][0] == ""  # that of the whole fluid is among the properties


def test_a_measured_z_sets_the_viscosity_and_makes_no_jump_at_the_dew_point():
    pressures = [[8000, None, None, 1.33], [6764.7, None, None, 1.18], [6764.6, *[None] * 3], [1000, *[None] * 3]]
    settings = f"{OF_NS_1}; tune=no"
    plain, given = (
        [row[2] for row in results(s, NS_1, pressures)] for s in (settings, f"{settings}; viscosity_z=measured")
    )
    assert given[:2] == pytest.approx(xg.gas_visc([8000, 6764.7], 280, NS_1, z=[1.33, 1.18]), rel=1e-10)
    assert given[2] == pytest.approx(given[1], rel=1e-4) and given[1] > 1.04 * plain[1]
    assert given[3] == pytest.approx(plain[3], rel=1e-3)
    assert "needs such a Z" in sample(f"{settings}; viscosity_z=measured", NS_1, [[8000]])["subject"]


def test_a_doubtful_z_flags_every_row_whose_viscosity_it_moves():
    pressures = [[5000, None, None, None], [3500, None, None, 0.86], [500, None, None, None]]
    statuses = table("properties", "t=200; viscosity_z=measured", "C1=90; C2=6; CO2=4", pressures)["Status"]
    assert statuses == ["check input", "inaccurate", "OK"]


def test_a_dew_point_that_is_not_the_expansions_flags_its_rows():
    pressures = [[8000, 0.925, None], [6600, 1, 0], [5000, 1.16, 18]]
    assert "OK" not in table("cce", OF_NS_1, NS_1, pressures)["Status"]


def test_viscosities_just_above_a_measured_dew_point_are_not_called_two_phase():
    """The unmatched dew point is 6,620 psia."""
    found = udfs.PVT_REPORT("notes", "t=280; dew=6300", NS_1, None, None, None, [[6400, 0.06], [8000, 0.07]])
    [remark] = [row[1] for row in found if row[0] == "Tuned viscosity"]
    assert "fitted to 2 measurements" in remark and "two phases" not in remark


def test_text_is_read_as_the_functions_read_it_and_gauge_can_be_printed():
    inputs = "t=93 °C; p_unit=psig; gauge=gauge", PIPELINE, column(0.0, " 2 000 ", "100 barg", "3,000", None, 500.0)
    found = results(*inputs)
    expected = xg.gerg_z([0, 2000, "100 barg"], "93 °C", PIPELINE, "psig F")
    assert [row[1] for row in found[:3]] == pytest.approx(expected, rel=1e-10)
    assert found[1][0] == pytest.approx(2014.696, abs=1e-3)
    assert found[3][1:7] == ["#VALUE!"] * 6 and "'3,000' is ambiguous" in found[3][7]
    assert table("properties", *inputs)["Pressure psig"] == [0, 2000, pytest.approx(1450.377), "–", 500]
    assert sample(*inputs)["subject"].startswith("Error: on Pressures, pressure 4: ")


def test_a_lean_gas_has_its_envelope_and_the_three_points():
    points = table("points", "t=100", PIPELINE)
    expected = xg.pvt_points(PIPELINE)[1:]
    assert list(zip(*points.values(), strict=True)) == [
        (name, *(pytest.approx(x, abs=0.006) if x else "none" for x in state)) for name, *state in expected
    ]
    assert sample("t=100", PIPELINE)["print Envelope"] == 1


@pytest.mark.parametrize(("count", "page"), [(20, 0), (21, 1)])
def test_a_short_table_shares_the_page_of_its_charts(count, page):
    inputs = "t=100", PIPELINE, column(*np.linspace(100, 2000, count).tolist())
    assert sample(*inputs)["print Table"] == page
    assert len(table("long properties" if page else "properties", *inputs)["Z-factor"]) == count


@pytest.mark.parametrize(
    ("inputs", "words", "is_stopped"),
    [
        (("t=", PIPELINE, [[1000]]), "the temperature needs a number", True),
        (("t=100; p_unit=psi", PIPELINE, [[1000]]), "in_p_unit is 'psi'", True),
        (("t=100; method=", PIPELINE, [[1000]]), "in_method is empty", True),
        (("t=100; fault=a stray cell", PIPELINE, [[1000]]), "a stray cell", True),
        (("t=280; dew=100", NS_1, [[1000]]), "the dew point: 100 psia cannot be reached", True),
        (("t=100", [[PIPELINE, NS_1]], [[1000]]), "holds several gases", True),
        (("t=100", PIPELINE, [[1000]] * 41), "room for 40 rows", True),
        (("t=100", PIPELINE, [[1000, None], [None, 0.9]]), "a measurement has no pressure", False),
        (("t=100", PIPELINE, [[1000, None, None, "high"]]), "the measured z = 'high' cannot be read", False),
        (("t=100; method=DAK", "C1=80; H2=20", [[1000]]), "choose another method", False),
        (("t=100", PIPELINE, [[1000, 1.2]]), "there is no dew point", False),
        ((OF_NS_1, NS_1, [[1000]], [[3000, 4000]]), "p rises at stage 2", False),
        ((OF_NS_1, NS_1, [[1000]], [[3000]], [["", "Mole %"], ["Methnae", 100]]), "on Stages, stage 1", False),
        ((OF_NS_1, NS_1, [[1000]], None, None, [[3000, -1]]), "on Measured, measurement 1", False),
    ],
)
def test_a_fault_leaves_no_number_and_an_alert_leaves_the_others(inputs, words, is_stopped):
    found = sample(*inputs)
    assert found["subject"].startswith("Error: ") and words in found["subject"]
    assert found["subject's seriousness"] == 2
    assert (results(*inputs)[0][1] == "#N/A") == is_stopped
    assert (udfs.PVT_REPORT("properties", *inputs)[1][1] == "") == is_stopped


def test_an_unknown_part_or_setting_is_refused():
    assert "part 'tables' is unknown" in check("PVT_REPORT", "tables", "t=100", PIPELINE)
    assert "'temp' is unknown" in check("PVT_REPORT", "sample", "temp=100", PIPELINE)


def test_the_notes_give_the_manuals_accuracy():
    manual = (PROJECT / "docs/reference/accuracy.md").read_text("utf-8")

    def row(section, start):
        found = manual.partition(f"<!-- {section} -->")[2].partition(f"\n| `{start}")[2].split("|")[1:4]
        return [float(number[0]) if (number := re.match(r" *[\d.]+", cell)) else None for cell in found]

    functions = (("GERG_Z", "GAS_VISC"), ("BNS_Z", "BNS_VISC"), ("DAK_Z", "LGE_VISC"))
    for (method, figures), (z, viscosity) in zip(notes.ACCURACY.items(), functions, strict=True):
        mixtures = row("mixtures", viscosity)
        sets = (mixtures[2], mixtures[1]) if method == "DAK" else (row("blind", viscosity)[0], mixtures[0])
        assert [float(x) for x in figures] == pytest.approx([*row("z", z)[:2], *sets], abs=0.0501)
