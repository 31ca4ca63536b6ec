"""The composition models against other tools, on the same work."""

from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np
import pyaga8

import xl_gasvisc as xg
from tools.benchmarks.gravities import BNS, pyrestoolbox
from tools.benchmarks.inputs import GAS, TABLE, as_cells, in_si, states, unread
from tools.benchmarks.timing import Row, best_times
from tools.reference.fluids import GAS_5
from xl_gasvisc import udfs
from xl_gasvisc.fluids.components import table_rows

AGA8 = {"C1": "methane", "C2": "ethane", "C3": "propane", "iC4": "isobutane", "nC4": "n_butane", "iC5": "isopentane"}
AGA8 |= {"nC5": "n_pentane", "nC6": "hexane", "nC7": "heptane", "N2": "nitrogen", "CO2": "carbon_dioxide"}
AGA8 |= {"H2S": "hydrogen_sulfide"}


def aga8_z(gases: Sequence[Sequence[float]], points: Iterable[tuple[float, float]]) -> list[float]:
    """Z by pyaga8's own solver: one gas at every point, or each gas at its own."""
    state, found = pyaga8.Gerg2008(), []
    for n, (p_pa, t_k) in enumerate(points):
        if n < len(gases):
            composition = pyaga8.Composition()
            for key, x in zip(GAS, gases[n], strict=True):
                setattr(composition, AGA8[key], x / 100)
            state.set_composition(composition)
        state.pressure, state.temperature = p_pa / 1000, t_k
        state.calc_density(0)
        found.append(state.z)
    return found


def gerg_z() -> Row:
    p, t = states(10_000)
    times = best_times(lambda: xg.gerg_z(p, t, GAS), partial(aga8_z, [list(GAS.values())], in_si(p, t)))
    return Row("`gerg_z`, 10,000 states of 12 components", "pyaga8's solver in a loop", times, 2.5)


def gas_visc() -> Row:
    p, t = states(10_000)
    ours = unread(partial(udfs.GAS_VISC, *as_cells(p, t), TABLE))
    times = best_times(ours, partial(aga8_z, [list(GAS.values())], in_si(p, t)))
    return Row("`udfs.GAS_VISC`, the same", "the same, which gives only Z", times, 1)


def many_gases(name: str) -> Row:
    p, t = states(2000)
    gases = (100 * np.random.default_rng(2).dirichlet(5 * np.array(list(GAS.values())), 2000)).tolist()
    samples = (("Sample", *GAS), *((f"S-{n}", *gas) for n, gas in enumerate(gases)))
    ours = unread(partial(getattr(udfs, name), *as_cells(p, t), samples))
    times = best_times(ours, partial(aga8_z, gases, in_si(p, t)))
    return Row(f"`udfs.{name}`, 2,000 gases, one a row, reading included", "pyaga8, gas by gas", times, 0.5)


def _condensate() -> tuple[tuple[object, ...], ...]:
    entries = [entry.replace("[153,0.81]", "").split("=") for entry in GAS_5.split("; ")]
    rows = ((key, float(x), *((153.0, 0.81) if "+" in key else (None, None))) for key, x in entries)
    return (("Component", "mol %", "MW", "SG"), *rows)


def filled_down() -> Row:
    peer, condensate, singles = pyrestoolbox(), _condensate(), np.transpose(states(2000)).tolist()
    times = best_times(
        unread(lambda: [udfs.GAS_VISC(*state, condensate) for state in singles]),
        lambda: [peer.gas_ug(x, 0.7, degf, co2=0.05, **BNS) for x, degf in singles],
    )
    each = [time / len(singles) for time in times]
    return Row("`udfs.GAS_VISC` filled down, a table with a C7+, each cell", "one pyResToolbox call", each, 0.2)


def gas_check() -> Row:
    p, t = states(2000)
    ours = unread(partial(udfs.GAS_CHECK, "GAS_VISC", *as_cells(p, t), _condensate()))
    times = best_times(ours, partial(aga8_z, [list(GAS.values())], in_si(p, t)))
    return Row("`udfs.GAS_CHECK` of that condensate, 2,000 states", "pyaga8's solver in a loop", times, 0.1)


def pedersen_against_coolprop() -> Row:
    from CoolProp import CoolProp

    from tools.reference.pure_fluids import coolprop_viscosities

    p, t = states(100_000)
    cells, twice, methane = as_cells(p, t), 2 * in_si(p, t), CoolProp.AbstractState("HEOS", "Methane")
    times = best_times(
        lambda: udfs.PEDERSEN_VISC(*cells, TABLE),
        lambda: coolprop_viscosities(methane, CoolProp.PT_INPUTS, twice),
        rounds=3,
    )
    return Row("`udfs.PEDERSEN_VISC`, 100,000 states, 12 components", "two CoolProp methane states each", times, 10)


def gas_visc_against_coolprop() -> Row:
    from CoolProp import CoolProp

    from tools.reference.pure_fluids import coolprop_viscosities

    p, t = states(10_000, 5000)  # at higher pressures CoolProp's solver fails now and then
    mixture = CoolProp.AbstractState("HEOS", "&".join(table_rows()[key]["coolprop"] for key in GAS))
    mixture.set_mole_fractions([x / 100 for x in GAS.values()])
    mixture.specify_phase(CoolProp.iphase_gas)
    cells, points = as_cells(p, t), in_si(p, t)
    times = best_times(
        lambda: udfs.GAS_VISC(*cells, TABLE),
        lambda: coolprop_viscosities(mixture, CoolProp.PT_INPUTS, points),
        rounds=3,
    )
    return Row("`udfs.GAS_VISC`, 10,000 states, 12 components", "CoolProp's mixture, phase imposed", times, 10)
