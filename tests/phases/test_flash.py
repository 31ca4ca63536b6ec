"""The flash and saturation pressures. Evidence: a published answer, thermopack, and properties of seeded fluids."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import xl_gasvisc as xg
from tests.phases.peer import KINDS, description_of, seeded, thermopack_of
from tests.support import GAS_2, column
from xl_gasvisc import udfs
from xl_gasvisc.phases.flash import flash, phases

every_fluid = pytest.mark.parametrize(("kind", "seed"), [(kind, seed) for kind in KINDS for seed in range(3)])


def test_whitson_and_brules_problem_18():
    """With the 1976 slope for decane. The book rounds the equation's two constants, which moves the fifth digit."""
    rows = [
        ("Component", "Mole fraction", "Tc (R)", "Pc (psia)", "Omega"),
        ("C1", 0.50, 343.0, 667.8, 0.0115),
        ("nC4", 0.42, 765.3, 550.7, 0.1928),
        ("nC10", 0.08, 1111.8, 304.0, 0.4902),
    ]
    assert [row[3] for row in xg.pvt_cce([500, 1500], 280, rows)[1:]] == pytest.approx([0.853588, 0.566642], abs=1e-4)


@every_fluid
def test_against_thermopack(kind, seed):
    gas, t_k = seeded(kind, seed)
    description, saturated = description_of(gas), xg.pvt_psat(t_k, gas, "SI")
    peer, feed = thermopack_of(description), description.mix.x
    p_pa = saturated * np.array([0.05, 0.2, 0.5, 0.8, 0.95])
    fractions = [row[3] for row in xg.pvt_cce(p_pa, t_k, gas, "SI")[1:]]
    _, _, y, x = phases(feed[:, None], np.nan_to_num(flash(description, feed[:, None], p_pa, np.full(5, t_k)).theta))
    for n, p in enumerate(p_pa):
        theirs = peer.two_phase_tpflash(t_k, p, feed)
        if theirs.phase != peer.TWOPH:
            assert fractions[n] == 1
            continue
        swapped = theirs.y @ description.mix.mw > theirs.x @ description.mix.mw
        beta, gas_x, liquid_x = (theirs.betaL, theirs.x, theirs.y) if swapped else (theirs.betaV, theirs.y, theirs.x)
        assert [fractions[n], *y[:, n], *x[:, n]] == pytest.approx([beta, *gas_x, *liquid_x], abs=1e-6)
    two_phase = [peer.two_phase_tpflash(t_k, saturated * f, feed).phase == peer.TWOPH for f in (0.9995, 1.0005)]
    assert two_phase == [True, False]


@every_fluid
def test_fugacities_are_equal_and_moles_balance_up_to_the_boundary(kind, seed):
    gas, t_k = seeded(kind, seed)
    description, saturated = description_of(gas), xg.pvt_psat(t_k, gas, "SI")
    feed, p_pa = description.mix.x[:, None], saturated * np.append(np.geomspace(1e-3, 0.99, 30), [0.999, 0.9999])
    split = flash(description, feed, p_pa, np.full(p_pa.size, t_k))
    assert not split.failed.any()
    assert split.two_phase[-3:].all()
    one, two, y, x = phases(feed, split.theta[:, split.two_phase])
    at = description.at(p_pa[split.two_phase], np.full(one.size, t_k))
    assert np.abs(one * y + two * x - feed).max() < 1e-10
    assert np.abs(np.log(y / x) + description.ln_phi(y, at) - description.ln_phi(x, at)).max() < 1e-9
    assert (description.mix.mw @ y < description.mix.mw @ x).all()


@every_fluid
def test_the_check_and_the_saturation_pressure_agree(kind, seed):
    gas, t_k = seeded(kind, seed)
    saturated = xg.pvt_psat(t_k, gas, "SI")
    below, above = udfs.GAS_STATUS("PEDERSEN", column(0.9998 * saturated, 1.000001 * saturated), t_k, gas, "SI")
    assert below == ["two-phase"] != above


def test_the_fugacities_slopes_against_differences():
    description = description_of(GAS_2)
    x, at = description.mix.x[:, None], description.at(np.array([2e7]), np.array([350.0]))
    moved = [(x + step * np.eye(len(x))) / (1 + step) for step in (1e-6, -1e-6)]
    wide = at.take(np.zeros(len(x), int))
    differences = (description.ln_phi(moved[0], wide) - description.ln_phi(moved[1], wide)) / 2e-6
    assert description.slopes(x, at)[0] == pytest.approx(differences, rel=1e-5, abs=1e-6)


@pytest.mark.parametrize(
    ("gas", "name", "t_k"), [("C3=1", "Propane", 300), ("CO2=1", "CO2", 290), ("C1=1", "Methane", 150)]
)
def test_a_pure_fluid(gas, name, t_k):
    saturated = xg.pvt_psat(t_k, gas, "SI")
    assert saturated == pytest.approx(PropsSI("P", "T", t_k, "Q", 0, f"PR::{name}"), rel=1e-3)
    above, at, below = xg.pvt_cce(saturated * np.array([1.01, 1, 0.99]), t_k, gas, "SI")[1:]
    assert [above[3], at[3], below[3], at[1], above[4], below[7]] == [0, 0, 1, pytest.approx(1), "", ""]
    assert at[7] == pytest.approx(
        PropsSI("D", "T", t_k, "Q", 0, name), rel=0.15
    )  # the liquid root, however poor near Tc
    assert udfs.PVT_PSAT(400, gas, "SI") == [["#NUM!"]]


@pytest.mark.parametrize("t_k", [260, 290, 302, 303.5])
def test_a_nearly_pure_fluid_has_its_narrow_region_found(t_k):
    gas = "CO2=99.7; N2=0.3"
    description, saturated = description_of(gas), xg.pvt_psat(t_k, gas, "SI")
    peer = thermopack_of(description)
    assert saturated == pytest.approx(peer.bubble_pressure(t_k, description.mix.x)[0], rel=5e-4)
    row = xg.pvt_cce(0.9995 * saturated, t_k, gas, "SI")[1]
    assert 0 < row[3] < 1
    assert row[5] < row[7]
    assert row[6] < row[8]


def test_through_the_critical_point_the_phases_keep_their_names():
    points = xg.pvt_envelope(GAS_2)[1:]
    turn = next(n for n, point in enumerate(points) if point[2] == "bubble")
    for degf in np.linspace(points[turn - 1][0] + 3, points[turn][0] - 3, 7):
        saturated = xg.pvt_psat(degf, GAS_2)
        rows = xg.pvt_cce(saturated * np.array([0.999, 0.99, 0.9]), degf, GAS_2)[1:]
        assert all(0 < row[3] < 1 and row[5] < row[7] for row in rows)
        assert rows[0][7] - rows[0][5] < rows[1][7] - rows[1][5] < rows[2][7] - rows[2][5]
