"""Us against other tools, on the same work."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

import numpy as np
import pyaga8
from CoolProp import CoolProp
from pyrestoolbox import gas as peer
from scipy.optimize import elementwise

import xl_gasvisc as xg
from tools.benchmarks.timing import Row, best_times, in_new_process
from tools.reference.comparing import Column, column
from tools.reference.fluids import GAS_5
from tools.reference.pure_fluids import coolprop_viscosities
from xl_gasvisc import udfs
from xl_gasvisc.eos import hall_yarborough
from xl_gasvisc.fluids.components import table_rows
from xl_gasvisc.numerics.elementwise import Array
from xl_gasvisc.numerics.roots import find_root
from xl_gasvisc.tables import argument

BNS = {"zmethod": "BNS", "cmethod": "BNS"}
GAS = {"C1": 84, "C2": 6, "C3": 2.5, "iC4": 0.5, "nC4": 0.7, "iC5": 0.25, "nC5": 0.2, "nC6": 0.15, "nC7": 0.1}
GAS |= {"N2": 2, "CO2": 3, "H2S": 0.6}
TABLE = tuple((key, float(x)) for key, x in GAS.items())


AGA8 = {"C1": "methane", "C2": "ethane", "C3": "propane", "iC4": "isobutane", "nC4": "n_butane", "iC5": "isopentane"}
AGA8 |= {"nC5": "n_pentane", "nC6": "hexane", "nC7": "heptane", "N2": "nitrogen", "CO2": "carbon_dioxide"}
AGA8 |= {"H2S": "hydrogen_sulfide"}


def unread(work: Callable[[], object]) -> Callable[[], object]:
    """`work`, as if its table had never been seen."""

    def afresh() -> object:
        argument.READ.clear()
        argument.RECOGNISED.clear()
        return work()

    return afresh


def states(count: int, highest: float = 10_000) -> tuple[Array, Array]:
    """psia and F, each state with its own."""
    rng = np.random.default_rng(0)
    return rng.uniform(100, highest, count), rng.uniform(100, 300, count)


def as_cells(*arrays: Array) -> list[Column]:
    return [column(*array.tolist()) for array in arrays]


def in_si(psia: Array, degf: Array) -> list[tuple[float, float]]:
    return list(zip((psia * 6894.757).tolist(), ((degf + 459.67) / 1.8).tolist(), strict=True))


def bns() -> Iterator[Row]:
    from pyrestoolbox._accelerator import RUST_AVAILABLE

    if not RUST_AVAILABLE:
        raise SystemExit("pyResToolbox's Rust core is not loaded, so the comparison would flatter us")
    p = np.linspace(100, 10000, 1_000_000)
    times = best_times(lambda: xg.bns_visc(p, 200, 0.7, 0.05), lambda: peer.gas_ug(p, 0.7, 200, co2=0.05, **BNS))
    yield Row("BNS viscosity, 1,000,000 pressures, Python API", "pyResToolbox, Rust core", times, 10)

    (p, t), (sg, co2) = states(100_000), np.random.default_rng(1).uniform([[0.7], [0.0]], [[1.0], [0.1]], (2, 100_000))
    rows = np.column_stack([p, sg, t, co2]).tolist()
    (ours,) = best_times(lambda: xg.bns_visc(p, t, sg, co2))
    (theirs,) = best_times(lambda: [peer.gas_ug(*row[:3], co2=row[3], **BNS) for row in rows], rounds=1)
    yield Row("100,000 rows, each its own p, t, gravity and CO2", "pyResToolbox, row by row", (ours, theirs), 300)

    (cells,) = as_cells(p)
    times = best_times(
        lambda: udfs.BNS_VISC(cells, 200.0, 0.7, 0.05), lambda: peer.gas_ug(p, 0.7, 200, co2=0.05, **BNS)
    )
    yield Row("`udfs.BNS_VISC`, 100,000 pressures, tuples in, lists out", "pyResToolbox, bare array", times, 1)

    some = p[:2000].tolist()
    times = best_times(
        lambda: [udfs.BNS_VISC(x, 200.0, 0.7, 0.05) for x in some],
        lambda: [peer.gas_ug(x, 0.7, 200.0, co2=0.05, **BNS) for x in some],
    )
    yield Row("`udfs.BNS_VISC`, one cell", "one pyResToolbox call", [time / len(some) for time in times], 1)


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


def gerg() -> Iterator[Row]:
    (p, t), one = states(10_000), [list(GAS.values())]
    cells, points = as_cells(p, t), in_si(p, t)
    z, visc, theirs = best_times(
        lambda: xg.gerg_z(p, t, GAS), unread(lambda: udfs.GAS_VISC(*cells, TABLE)), lambda: aga8_z(one, points)
    )
    yield Row("`gerg_z`, 10,000 states of 12 components", "pyaga8's solver in a loop", (z, theirs), 2)
    yield Row("`udfs.GAS_VISC`, the same", "the same, which gives only Z", (visc, theirs), 1)

    p, t = states(2000)
    cells, points = as_cells(p, t), in_si(p, t)
    gases = (100 * np.random.default_rng(2).dirichlet(5 * np.array(one[0]), 2000)).tolist()
    samples = (("Sample", *GAS), *((f"S-{n}", *gas) for n, gas in enumerate(gases)))
    for call in (udfs.GAS_VISC, udfs.PEDERSEN_VISC):
        times = best_times(unread(partial(call, *cells, samples)), lambda: aga8_z(gases, points))
        yield Row(f"`udfs.{call.__name__}`, 2,000 gases, one a row, reading included", "pyaga8, gas by gas", times, 0.5)

    entries = [entry.replace("[153,0.81]", "").split("=") for entry in GAS_5.split("; ")]
    rows = ((key, float(x), *((153.0, 0.81) if "+" in key else (None, None))) for key, x in entries)
    condensate, singles = (("Component", "mol %", "MW", "SG"), *rows), list(zip(p.tolist(), t.tolist(), strict=True))
    times = best_times(
        unread(lambda: [udfs.GAS_VISC(*state, condensate) for state in singles]),
        lambda: [peer.gas_ug(x, 0.7, degf, co2=0.05, **BNS) for x, degf in singles],
    )
    each = [time / len(singles) for time in times]
    yield Row("`udfs.GAS_VISC` filled down, a table with a C7+, each cell", "one pyResToolbox call", each, 0.2)
    times = best_times(unread(lambda: udfs.GAS_CHECK("GAS_VISC", *cells, condensate)), lambda: aga8_z(one, points))
    yield Row("`udfs.GAS_CHECK` of that condensate, 2,000 states", "pyaga8's solver in a loop", times, 0.1)


def compositions() -> Iterator[Row]:
    p, t = states(100_000)
    cells, twice, methane = as_cells(p, t), 2 * in_si(p, t), CoolProp.AbstractState("HEOS", "Methane")
    times = best_times(
        lambda: udfs.PEDERSEN_VISC(*cells, TABLE),
        lambda: coolprop_viscosities(methane, CoolProp.PT_INPUTS, twice),
        rounds=3,
    )
    yield Row("`udfs.PEDERSEN_VISC`, 100,000 states, 12 components", "two CoolProp methane states each", times, 10)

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
    yield Row("`udfs.GAS_VISC`, 10,000 states, 12 components", "CoolProp's mixture, phase imposed", times, 10)


def start_up() -> Iterator[Row]:
    timed = "import time; start = time.perf_counter(); {}; print(time.perf_counter() - start)"
    codes = ("from xl_gasvisc import udfs; udfs.BNS_VISC(3000.0, 200.0, 0.7, 0.05)", "import numpy, xlwings")
    times = np.min([[in_new_process(timed.format(code)) for code in codes] for _ in range(9)], axis=0)
    yield Row("Import `xl_gasvisc.udfs` and make the first call", "importing numpy and xlwings", times, 1 / 1.5)


def root_finder() -> Iterator[Row]:
    """Why the models share a root finder of our own. The work is Hall-Yarborough's equation at Tr = 1.5."""
    x = np.linspace(0.1, 1, 10_000)
    args = (x, *(np.full(x.size, value) for value in (6.859, -34.61, 4.06)))
    times = best_times(
        lambda: find_root(hall_yarborough._excess, 0.0, 1.0, x / (1 + 2 * x), *args),
        lambda: elementwise.find_root(lambda *a: hall_yarborough._excess(*a)[0], (0.0, 0.99), args=args),
    )
    yield Row("Our root finder, 10,000 at once", "SciPy's `elementwise.find_root`", times)
