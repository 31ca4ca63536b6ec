"""GAS_MIX. Evidence: balances of moles, mass and volume, sums by hand, and a flash that it must undo."""

import itertools

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import GAS_5, NA, NS_1, OIL, PIPELINE, check, column
from tools.reference.fluids import fluid_of
from xl_gasvisc import udfs
from xl_gasvisc.answers.pvt_limits import MAX_MIXTURES

TO_C11 = "C1=20; C6=5; C7[98,0.73]=10; C8=10; C9=10; C10=5; benzene=1; C11+[250,0.86]=39"
WITH_CONSTANTS = [["Name", "Mole %", "MW", "SG", "Tc (K)", "Pc (bar)"], ["C1", 80, "", "", "", ""]]
WITH_CONSTANTS += [["C7+", 20, 200, 0.83, 700, 17]]
FLUIDS = {
    "hydrogen": "H2",
    "C6+ with no MW": "C1=98; C6+=2",
    "C5+, which cannot be split": "C1=97; C5+[80,0.66]=3",
    "C7+": NS_1,
    "a narrow, dense C7+": "C1=99; C7+[100,0.78]=1",
    "C11+": TO_C11,
    "other cuts, and no plus fraction": "C1=90; C7[92,0.70]=5; C8[110,0.75]=3; C9=2",
    "a pseudo-component": "C1=80; PC1[120,0.76]=20",
    "given constants": WITH_CONSTANTS,
}
PAIRS = list(itertools.combinations(FLUIDS, 2))


def fractions(table):
    return {row[0]: row[1] for row in table[1:]}


def cut_volume(fluid):
    return sum(x * part.mw / part.density for x, part in fluid.shares if not part.is_defined)


def test_a_blend_by_moles_and_by_mass():
    assert fractions(xg.gas_mix("C1=90; C2=10", "H2=50; C1=50", "20%")) == pytest.approx(
        {"C1": 0.82, "C2": 0.08, "H2": 0.1}
    )
    moles = 10 / 2.01588, 90 / 16.0428
    by_mass = fractions(xg.gas_mix("C1", "H2", 0.1, options="by=mass"))
    assert by_mass["H2"] == pytest.approx(moles[0] / sum(moles), rel=1e-5)


@pytest.mark.parametrize(("first", "second"), PAIRS)
def test_moles_mass_and_volume_are_conserved(first, second):
    a, b = fluid_of(FLUIDS[first]), fluid_of(FLUIDS[second])
    for ratio in (0, 0.3, 1):
        mixed = fluid_of(xg.gas_mix(FLUIDS[first], FLUIDS[second], ratio))
        for measure in (lambda fluid: fluid.mw, lambda fluid: fluid.fraction("C1"), cut_volume):
            assert measure(mixed) == pytest.approx((1 - ratio) * measure(a) + ratio * measure(b), rel=1e-11)


@pytest.mark.parametrize(("first", "second"), PAIRS)
@pytest.mark.parametrize("shaped", [list, lambda ratios: column(*ratios)], ids=["row", "column"])
def test_several_ratios_read_back_as_each_alone_and_a_bad_one_spoils_no_other(first, second, shaped):
    a, b, ratios = FLUIDS[first], FLUIDS[second], [None, 0.0, 0.25, 20.0, "x", NA, 1.0, None]
    found = np.ravel(np.array(udfs.LBC_VISC(9000, 300, udfs.GAS_MIX(a, b, shaped(ratios))), object)).tolist()
    alone = [pytest.approx(xg.lbc_visc(9000, 300, xg.gas_mix(a, b, ratio)), rel=1e-9) for ratio in (0, 0.25, 1)]
    assert found == ["", *alone[:2], "#NUM!", "#VALUE!", "#N/A", alone[2], ""]


def test_a_column_of_ratios_is_a_column_of_gases():
    assert xg.gas_sg(xg.gas_mix("C1", "H2", [[0], [0.5], [1]])).shape == (3, 1)
    assert xg.gas_sg(xg.gas_mix("C1", "H2", [0, 0.5, 1])).shape == (3,)
    assert xg.gas_mix("C1", "H2", [[0.5]]) == xg.gas_mix("C1", "H2", 0.5)


def test_no_gas_is_taken_for_the_masses_of_another():
    hydrogen = fractions(xg.gas_mix(PIPELINE, "H2", 0.1, options="by=mass"))["H2"]
    assert xg.gas_sg(xg.gas_mix(PIPELINE, "H2", [0.1, hydrogen])).size == 2
    assert xg.gas_sg(xg.gas_mix("C1=98; C6+=2", "C1=97; C6+[90,0.7]=3", np.linspace(0, 1, 11))).size == 11


def test_the_measured_cuts_are_kept_and_the_earlier_plus_fraction_is_split():
    assert list(fractions(xg.gas_mix(NS_1, TO_C11, 0.5)))[-6:] == ["C6", "C7", "C8", "C9", "C10", "C11+"]
    assert "C7+ was split" in xg.gas_check("GAS_MIX", NS_1, TO_C11, 0.5)[1][1]
    # The split is the one that the models make, so it changes nothing that they calculate from the cuts.
    for function in (xg.gas_visc, xg.pedersen_visc):
        assert function(8000, 280, xg.gas_mix(NS_1, TO_C11, 1e-13)) == pytest.approx(
            function(8000, 280, NS_1), rel=1e-9
        )


def test_at_0_and_1_each_fluid_is_itself():
    found = xg.pvt_psat(267, xg.gas_mix(GAS_5, TO_C11, [0, 0.5, 1]))
    assert found[::2] == pytest.approx([xg.pvt_psat(267, GAS_5), xg.pvt_psat(267, TO_C11)], rel=1e-9)


def test_averaged_constants_and_the_doubts_of_both_fluids_are_told():
    assert xg.gas_status("GAS_MIX", "C1=80; F1[120,0.76]=20", "C1=70; F1[200,0.83]=30", 0.5)[1][1] == "check input"
    assert "in other, the composition was normalised" in xg.gas_check("GAS_MIX", "C1", "C1=90; C2=8.5", 0.5)[1][1]


def test_a_recombination_by_hand():
    """A barrel is 5.614583 ft3, and a pound-mole is 379.48 scf."""
    gas, liquid = 5000 / 379.48, 5.614583 * 45 / 142.282
    table = xg.gas_mix("C1", "nC10", 5000, options="by=gor; density=45")
    assert fractions(table)["nC10"] == pytest.approx(liquid / (gas + liquid), rel=2e-5)
    gas, liquid = 900 / 23.6448, 720 / 142.282  # a kilomole is 23.6448 Sm3
    for units, density in (("bara C", "720"), ("bara C g/cm3", "0.72"), ("kPa K", "0.72 g/cm3")):
        table = xg.gas_mix("C1", "nC10", "900 Sm3/m3", units, f"by=gor; density={density}")
        assert fractions(table)["nC10"] == pytest.approx(liquid / (gas + liquid), rel=2e-5)


@pytest.mark.parametrize("fluid", [NS_1, GAS_5, OIL, TO_C11])
def test_a_flashed_fluid_is_recombined(fluid):
    state = 30, 35, fluid, "bara C"
    row = xg.pvt_cce(*state)[1]
    gas_moles, kg_m3 = row[3], row[7]
    gas, liquid = xg.pvt_phase(*state), xg.pvt_phase(*state, "show=liquid")
    gor = gas_moles * 8.314462618 * 288.15 / 101325 / ((1 - gas_moles) * fluid_of(liquid).mw / 1000 / kg_m3)
    arguments = gas, liquid, gor, "bara C", f"by=gor; density={kg_m3!r}"
    mixed, original = fluid_of(xg.gas_mix(*arguments)), fluid_of(fluid)
    found, expected = (dict(zip(mix.keys, mix.x, strict=True)) for mix in (mixed.mixture("pr"), original.mixture("pr")))
    assert found == pytest.approx(expected, abs=1e-12)
    assert mixed.mw == pytest.approx(original.mw, rel=1e-12)
    assert xg.gas_status("GAS_MIX", *arguments)[1][1] == "OK"


def test_a_density_far_from_the_liquids_own_gets_a_warning():
    assert "far from" in xg.gas_check("GAS_MIX", "C1", "nC10", 5000, None, "by=gor; density=55")[1][1]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("C1", "nC10", 5000), "add the option by=gor"),
        (("C1", "nC10", 5000, None, "by=gor"), "needs the liquid's density"),
        (("C1", "nC10", 0.5, None, "density=45"), "goes with by=gor"),
        (("C1", "nC10", 5000, None, "by=gor; density=0.72"), "density=0.72 lb/ft3 is no separator liquid's"),
        (("C1", "nC10", 900, "bara C", "by=gor; density=45"), "density=45 kg/m3 is no separator liquid's"),
        (("C1", "nC10", 5000, None, "by=gor; density=55 API"), "not a unit of density"),
        (("C1", "nC10", "5000 scf/stb", "bara C", "by=gor; density=720"), "not a unit of gas-oil ratio"),
        (("C1", "nC10", -1, None, "by=gor; density=45"), "ratio = -1 scf/bbl is impossible"),
        (("nC10", "C1", 5000, None, "by=gor; density=45"), "Give the gas first"),
        (("C1", "Methan3=100", 0.5), "Error: other: "),
        (("C1", 0.7, 0.5), "other = 0.7 looks like a gravity"),
        (("C1", [["C1", 90, 80], ["C2", 10, 20]], 0.5), "other holds 2 gases"),
        (("C1", "H2", [[0.1, 0.2], [0.3, 0.4]]), "a row or a column"),
        (("C1", "H2", [0.5] * (MAX_MIXTURES + 1)), "limit is 1,000"),
    ],
)
def test_refusals(arguments, reason):
    assert udfs.GAS_MIX(*arguments) in ([["#VALUE!"]], [["#NUM!"]])
    assert reason in check("GAS_MIX", *arguments)


def test_a_gor_may_bring_the_other_systems_unit():
    gas, options = ("C1", "nC10"), "by=gor; density=720 kg/m3"
    assert xg.gas_mix(*gas, "5000 scf/bbl", "bara C", options)[1][1] == pytest.approx(
        xg.gas_mix(*gas, 5000, None, options)[1][1]
    )
    assert xg.gas_mix(*gas, "900 Sm3/m3", None, options)[1][1] == pytest.approx(
        xg.gas_mix(*gas, 900, "bara C", options)[1][1]
    )


def test_a_heavy_end_that_is_lost_in_the_others_plus_fraction_is_a_doubt():
    assert udfs.GAS_STATUS("GAS_MIX", NS_1, FLUIDS["C5+, which cannot be split"], 0.001)[1][1] == "check input"


def test_a_blank_argument_gives_empty_text():
    assert udfs.GAS_MIX("C1", "H2", None) == udfs.GAS_MIX("C1", None, 0.5) == udfs.GAS_MIX(None, "H2", 0.5) == [[""]]
