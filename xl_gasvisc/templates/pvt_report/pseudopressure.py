"""Pseudopressure, as the integral of 2 p / (viscosity Z) for the very gas that the report tabulates.

Below the dew point that gas changes with pressure. The whole fluid's integral would be of a phase that does not exist,
and each equilibrium gas's own integral would give a column whose differences mean nothing.
"""

from collections.abc import Callable

import numpy as np

from ...numerics.quadrature import gauss_legendre
from .sample import Sample
from .states import VISCOSITIES, States, Z, by_method, call
from .working import Cells

_GAUSS_NODES = 24
_FLASHES = 12  # through which a Chebyshev series in the root of pressure is drawn


def pseudopressure(sample: Sample, p: Cells) -> Callable[[int], str]:
    """Gives a formula for each row."""
    work, psat, last = sample.work, sample.psat, p.height
    nodes, weights = np.round(gauss_legendre(_GAUSS_NODES), 13).T.tolist()
    x = work.constants("Gauss nodes", nodes)
    w = work.constants("Gauss weights", weights)
    ends = work.column(
        "p, and the dew point", last + 1, lambda n: p[n] if n < last else f'IF({sample.has_phases},{psat},"")'
    )
    whole, below = _of_one_phase(sample, ends, x, w), _of_equilibrium_gas(sample, ends, x, w)

    def joined(n: int) -> str:
        across = f"IF({p[n]}<={psat},{below[n]},{below[last]}+{whole[n]}-{whole[last]})"
        return f"IF({sample.has_phases},{across},{whole[n]})"

    return joined


def _of_one_phase(sample: Sample, p: Cells, x: Cells, w: Cells) -> Cells:
    """DAK has no function for it."""
    work, gas = sample.work, str(sample.gas)
    formula = by_method(sample, ("GAS_PSEUDOP", "BNS_PSEUDOP", ""))(str(p), gas)
    by_function = work.table("Pseudopressure by a function", p.height, 1, formula)

    def integral(n: int) -> str:
        z, viscosity = (call(sample, function, f"{p[n]}*{x}", gas) for function in ("DAK_Z", "LGE_VISC"))
        by_dak = f"2*{p[n]}^2*SUM({w}*{x}/{z}/{viscosity})"
        return f"IF(AND({sample.method}=3,LEN({p[n]})>0),{by_dak},{by_function[n]})"

    return work.column("Pseudopressure of one phase", p.height, integral)


def _of_equilibrium_gas(sample: Sample, p: Cells, x: Cells, w: Cells) -> Cells:
    work, psat = sample.work, sample.psat
    angles = work.column("Angles", _FLASHES, lambda n: f"PI()*{n + 0.5}/{_FLASHES}")
    at = work.column("p of the series", _FLASHES, lambda n: f'IF({sample.has_phases},{psat}*COS({angles[n]}/2)^4,"")')
    states = States(sample, at)
    z, viscosity = (states.of_gas("Along the path", by_method(sample, functions)) for functions in (Z, VISCOSITIES))
    mobility = work.column("2 / (viscosity Z)", _FLASHES, lambda n: states.result(n, f"2/{viscosity(n)}/{z(n)}"))
    orders = work.grid("Orders", 1, _FLASHES, lambda _, k: str(k))

    def coefficient(_: int, k: int) -> str:
        value = f"SUMPRODUCT({mobility}*COS({k}*{angles}))*{2 if k else 1}/{_FLASHES}"
        return f'IF({sample.has_phases},{value},"")'

    series = work.grid("Coefficients", 1, _FLASHES, coefficient)

    def integral(n: int) -> str:
        terms = f"{w}*{x}*{series}*COS({orders}*ACOS(2*SQRT({p[n]}*{x}/{psat})-1))"
        return f'IF(AND({sample.has_phases},ISNUMBER({p[n]}),{p[n]}<={psat}),{p[n]}^2*SUMPRODUCT({terms}),"")'

    return work.column("Pseudopressure below the dew point", p.height, integral)
