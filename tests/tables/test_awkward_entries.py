"""Pasted lines, balances, traces and columns that are no gas. Evidence: gravities from atomic weights."""

import pytest

from tests.support import column
from tests.tables.dressing import AIR, as_range, flat, molar_mass
from xl_gasvisc import udfs

GAS = [["Methane", 92], ["Ethane", 5], ["Nitrogen", 3]]


def gravity(**percents):
    return pytest.approx(sum(x * molar_mass(formula) for formula, x in percents.items()) / 100 / AIR, rel=3e-4)


LEAN = gravity(CH4=92, C2H6=5, N2=3)


def read(composition):
    """The gravities, and the first one's status and words."""
    given = as_range(composition) if isinstance(composition, list) else composition
    return flat(udfs.GAS_SG(given)), udfs.GAS_STATUS("GAS_SG", given)[0][0], udfs.GAS_CHECK("GAS_SG", given)[0][0]


@pytest.mark.parametrize("in_one_cell", [False, True])
@pytest.mark.parametrize(
    "line", ["{} {} ± 0.3", "{} {} +/- 0.3 mol %", "{} {}±0.1", "{} {} by GC", "{1} {0}", "{1} % {0}", "{}: {} ± 0.3"]
)
def test_pasted_lines(line, in_one_cell):
    lines = ["Component mol %", *(line.format(*row) for row in GAS)]
    assert read("\n".join(lines) if in_one_cell else column(*lines))[0] == [LEAN]


def test_lines_that_cannot_be_read_get_a_reason_and_an_empty_template_does_not():
    results, status, _ = read(column("Name Amount Code", "Foo 92.0 A", "Bar 8.0 B"))
    assert (results, status) == (["#VALUE!"], "error")
    assert read([["Component", "mol %"], [None, None]]) == ([""], "", "")


@pytest.mark.parametrize("footer", [["Lämpöarvo", 40.2], ["Kerroin", "0.91 / 0.998"], ["Tiheys", "0.72 kg/Nm3 (0 °C)"]])
def test_a_row_that_can_be_no_amount_under_a_complete_gas(footer):
    results, status, words = read([*GAS, footer])
    assert (results, status) == ([LEAN], "OK")
    assert footer[0] in words


@pytest.mark.parametrize("row", [["Xyzzy", 0.5], ["Propan3", 40.2], ["Propan3", "about 1"]])
def test_a_row_that_may_be_a_component_is_still_refused(row):
    assert read([*GAS, row])[0] == ["#VALUE!"]


def test_a_formula_beside_an_unknown_word():
    rows = [["CH4 (Metaani)", 90], ["i-Butaani (C4H10)", 4], ["n-Butaani (C4H10)", 5], ["Hiilidioksidi (CO2)", 1]]
    assert [row[1] for row in udfs.GAS_COMPOSITION(as_range(rows))[1:-1]] == ["C1", "iC4", "nC4", "CO2"]
    for label in ("Ethan3 (CH4)", "Methanol (CH4)", "Ethane (CH4)", "Ethanne (CH4)"):
        assert read([[label, 95], ["N2", 5]])[0] == ["#VALUE!"]


def test_a_doubtful_column_is_named_and_labelled_samples_stay_apart():
    rough = [["CH4", 91, 82], ["C2H6", 5, 8], ["C3H8", 3, 7], ["C4H10", 1, 3]]
    results, status, words = read([["Gas", "Tilavuus-%", "Paino-%"], *rough])
    assert (len(results), status) == (1, "check input")
    assert "column 3, headed 'Paino-%'" in words
    assert len(read([["Gas", "Lean", "Rich"], *rough])[0]) == 2
    results, status, words = read([["Gas", "A", "B"], *rough])
    assert (len(results), status) == (2, "check input")
    assert "column 3, headed 'B', was read as another gas" in words
    results, status, words = read([["Nimi", "Aika", "Osuus"], ["CH4", 8, 92], ["N2", 30, 3], ["C2H6", 62, 5]])
    assert (results, status) == ([LEAN], "check input")
    assert "column 2, headed 'Aika'" in words


@pytest.mark.parametrize(
    ("tc", "pc"),
    [
        ((190.6, 305.3, 600), (45.99, 48.72, 25)),
        ((343.0, 549.6, 1080), (667.0, 706.6, 362.59)),
        ((-82.6, 32.2, 326.85), (4.599, 4.872, 2.5)),
        ((-116.7, 89.9, 620.33), (45.39, 48.08, 24.673)),
    ],
)
def test_tc_and_pc_without_units_are_settled_by_the_built_in_components(tc, pc):
    rows = [
        ["Name", "mol %", "MW", "Tc", "Pc"],
        *map(list, zip(("C1", "C2", "F1"), (90, 6, 4), (16.04, 30.07, 130), tc, pc, strict=True)),
    ]
    assert udfs.GAS_COMPOSITION(as_range(rows), "units=bara K")[3][4:6] == pytest.approx([600, 25], rel=1e-4)


def test_a_pc_between_bar_and_atm_is_refused():
    assert "has no known unit" in read([["Name", "mol %", "Pc"], ["C1", 90, 45.7], ["C2", 10, 48.4]])[2]


@pytest.mark.parametrize(
    "composition",
    [
        "C1=balance; C2=5; N2=3",
        "C1=bal.; C2=5%; N2=30000 ppm",
        [["Component", "mol %"], ["Ethane", 5], ["Nitrogen", 3], ["Methane", "Balance"], ["Total", 100]],
        [["Component", "Mole fraction"], ["Methane", "Rest"], ["Ethane", 0.05], ["Nitrogen", 0.03]],
        [["C1", "C2", "N2"], ["balance", 5, 3]],
        column("Ethane 5", "Nitrogen 3", "Methane balance"),
    ],
)
def test_a_balance_is_the_remainder(composition):
    results, status, words = read(composition)
    assert (results, status) == ([LEAN], "OK")
    assert "is the balance" in words


@pytest.mark.parametrize(
    ("composition", "words"),
    [
        ("C1=balance; C2=balance; N2=3", "both the balance"),
        ("C1=balance; C2=0.5", "percent or fractions"),
        ("C1=balance; C2=70; C3=40", "no balance"),
        ([["Methane", "balance"], ["Ethane", 5], ["Xyzzy", 30]], "not a known component"),
        ([["Component", "ppm"], ["H2S", 50], ["Methane", "Balance"]], "speaks of traces"),
        ([["All values in ppm"], ["Component", "Certified"], ["H2S", 50], ["Methane", "Balance"]], "speaks of traces"),
        ("C1=99; l-Butane=1", "Did you mean iso-butane"),
        ("C1=99.88; COS=0.06; Methanol=0.06", "0.1 mol %"),
        ("C1=99.99; TEG=0.01", "no model covers"),
    ],
)
def test_reasons(composition, words):
    results, _, said = read(composition)
    assert results == ["#VALUE!"]
    assert words in said


def test_small_percentages_beside_a_balance_ask_for_a_look():
    results, status, _ = read([["Component", "mol %"], ["Ethane", 0.5], ["Methane", "Balance"]])
    assert (results, status) == ([gravity(CH4=99.5, C2H6=0.5)], "check input")


@pytest.mark.parametrize(
    ("name", "formula"),
    [
        ("COS", "COS"),
        ("Carbonyl sulphide", "COS"),
        ("Methyl mercaptan", "CH4S"),
        ("Ethanethiol", "C2H6S"),
        ("Метанол", "CH4O"),
    ],
)
def test_a_trace_that_no_model_covers_gets_a_stand_in_of_like_mass(name, formula):
    rows = [["Methane", 99.9], [name, 0.1]]
    results, status, words = read(rows)
    assert (results, status) == ([gravity(CH4=99.9, **{formula: 0.1})], "OK")
    assert "of like mass" in words


def test_the_limit_on_stand_ins_holds_in_a_long_table():
    rows = [["Sample", "C1", "C2", "COS"], *([f"S{n}", 95 - 0.03 * n, 5, 0.03 * n] for n in range(10))]
    assert [isinstance(x, float) for x in read(rows)[0]] == [True] * 4 + [False] * 6


def test_one_analysis_in_a_list_of_samples_is_not_given_to_the_others():
    header, first, pressures = ["Sample", "C1", "C2", "N2"], ["Well A", 92, 5, 3], column(1000.0, 2000.0, 3000.0)
    listed = flat(udfs.GERG_Z(pressures, 200, as_range([header, first, ["Well B"], ["Well C"]])))
    alone = flat(udfs.GERG_Z(pressures, 200, as_range([header, first, [None], [None]])))
    assert listed == [pytest.approx(alone[0]), "", ""]
    assert "" not in alone
