"""GAS_DECK's tables in a real simulator. Evidence: OPM Flow, which depletes one cell."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import GAS_5, NS_1, PIPELINE
from xl_gasvisc.answers.report.example import DEW_POINT_PSIA, STAGE_PRESSURES_PSIA

from .flow import deplete
from .reading import LEAN, LEAN_PSIA, lines_of

pytestmark = pytest.mark.flow
# The units, the size of a psi in them, and 280 F.
SYSTEMS = [pytest.param(None, 1.0, 280, id="FIELD"), pytest.param("bara C", 0.0689475729, 1240 / 9, id="METRIC")]
PSIA = np.arange(500, 8001, 500)


@pytest.mark.parametrize(("units", "psi", "t"), SYSTEMS)
@pytest.mark.parametrize(("gas", "z"), [(PIPELINE, xg.gerg_z), (0.7, xg.bns_z)], ids=["gerg", "bns"])
def test_a_dry_gas_follows_our_p_over_z_line(tmp_path, units, psi, t, gas, z):
    run = deplete(tmp_path, lines_of(PSIA * psi, t, gas, units), 7500 * psi, 600 * psi)
    assert (run.status, run.complaints) == (0, [])
    p, produced, left = (run.vectors[name] for name in ("BPR", "FGPT", "FGIP"))
    assert p[-1] == pytest.approx(600 * psi, rel=1e-3)
    initial = 7500 * psi / z(7500 * psi, t, gas, units=units)
    assert p / z(p, t, gas, units=units) == pytest.approx(initial * left / (left + produced), rel=5e-3)
    # The gas in place tests the unit of Bg, which the shape of the line cannot. The cell has 20,000 m3 or ft3 of pores.
    bg = xg.gas_table(7500 * psi, t, gas, units)[1][5]
    assert left + produced == pytest.approx(20_000 / bg / (1 if units else 1000), rel=1e-3)


@pytest.mark.parametrize(("units", "psi", "t"), SYSTEMS)
@pytest.mark.parametrize("separators", ["", "psep=1014.7 psia; tsep=155 F; psep2=264.7 psia; tsep2=80 F"])
def test_ns_1_drops_out_the_liquid_of_our_depletion(tmp_path, units, psi, t, separators):
    matched, stages = f"psat={DEW_POINT_PSIA} psia", np.array(STAGE_PRESSURES_PSIA) * psi
    run = deplete(tmp_path, lines_of(PSIA * psi, t, NS_1, units, f"{matched}; {separators}"), 7500 * psi, 600 * psi)
    assert (run.status, run.complaints) == (0, [])
    liquid = np.interp(stages, run.vectors["BPR"][::-1], 100 * (1 - run.vectors["BGSAT"][::-1]))
    assert liquid == pytest.approx([row[2] for row in xg.pvt_cvd(stages, t, NS_1, units, matched)[1:]], abs=1.5)


def test_comments_and_warnings_are_skipped(tmp_path):
    gas = [["Name", "Mole %", "MW", "SG"], ["C1", 95, "", ""], ['Zoë\'s "F"\n/\nEND', 5, 150, 0.8]]
    lines = lines_of([*PSIA, 12_000], 200, gas)
    assert any("END" in line for line in lines)
    run = deplete(tmp_path, lines, 7500, 600)
    assert (run.status, run.complaints) == (0, [])
    assert run.vectors["BPR"][-1] < 1000


def test_a_trimmed_table_runs_from_far_above_the_dew_point(tmp_path):
    run = deplete(tmp_path, lines_of(LEAN_PSIA, 100, LEAN, None, "pvto=trim"), 5000, 600)
    assert run.status == 0
    assert not [complaint for complaint in run.complaints if "Timestep chopped" not in complaint]
    assert run.vectors["BPR"][-1] < 1000


def test_a_table_out_of_order_would_be_noticed(tmp_path):
    lines = lines_of(PSIA, 267, GAS_5, None, "psat=4857")
    first = lines.index("PVTO") + 2
    lines[first] = lines[first].replace(lines[first].split()[2], "1.9")  # a saturated Bo above the next
    assert "PVTO" in " ".join(deplete(tmp_path, lines, 7500, 600).complaints)
