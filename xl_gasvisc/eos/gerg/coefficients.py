"""The published coefficients, arranged as matrices for one set of components.

    alpha_r = sum_k n_k tau^t_k delta^d_k exp(E_k),     E_k a polynomial in delta of degree 6 at most

That covers the power terms, the exponential terms and the departure functions' bells. The terms of a natural gas share
only about 70 powers of tau, 35 shapes delta^d exp(E) and a dozen exponentials, and each of those is worked out once.
"""

import json
import os
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

import numpy as np

from ...numerics.elementwise import Array

R = 8.314472  # J/(mol K), GERG's own
KEYS = (
    *("C1", "C2", "C3", "iC4", "nC4", "iC5", "nC5", "nC6", "nC7", "nC8", "nC9", "nC10"),
    *("N2", "CO2", "H2S", "H2", "He", "O2", "Ar", "CO", "H2O"),
)
DEGREE = 6  # of the polynomial in E

_Term = tuple[tuple[float, ...], float, float]  # d and E's coefficients; then t and n


@cache
def published() -> dict[str, Any]:
    with open(os.path.join(os.path.dirname(__file__), "coefficients.json"), encoding="utf-8") as file:
        return json.load(file)


def _pure_terms(row: dict[str, Any]) -> Iterator[_Term]:
    for n, d, t, c in zip(*(row[name] for name in "ndtc"), strict=True):
        yield (d, *(-float(0 < c == power) for power in range(DEGREE + 1))), t, n


def _departure_terms(row: dict[str, Any]) -> Iterator[_Term]:
    names = ("n", "d", "t", "eta", "epsilon", "beta", "gamma")
    for n, d, t, eta, epsilon, beta, gamma in zip(*(row[name] for name in names), strict=True):
        bell = (beta * gamma - eta * epsilon**2, 2 * eta * epsilon - beta, -eta)
        yield (d, *bell, *[0.0] * (DEGREE - 2)), t, n


def _polynomials(shapes: Array) -> Iterator[Array]:
    """What multiplies exp(E) in alpha_r, in Z and in (dp/drho) / RT: a row a power of delta, a column a shape."""
    d, orders = shapes[:, 0].astype(int), np.arange(DEGREE + 1)
    first = shapes[:, 1:] * orders
    first[:, 0] = d
    second = np.array([np.convolve(row, row) for row in first])
    second[:, : DEGREE + 1] += first * (1 + orders)
    for factor in (np.ones((d.size, 1)), first, second):
        shape, power = np.nonzero(factor)
        matrix = np.zeros((max(power + d[shape]) + 1, d.size))
        matrix[power + d[shape], shape] = factor[shape, power]
        yield matrix


def _power_steps(exponents: list[float]) -> Iterator[tuple[int, tuple[int, int] | None]]:
    """An order in which to work out these powers: the place of each, and of two earlier ones whose product it is.

    Most have two such factors, and a product costs a tenth of an exponential.
    """
    known: dict[float, int] = {}
    for place, t in sorted(enumerate(exponents), key=lambda item: item[1]):
        pairs = ((n, known[rest]) for part, n in known.items() if (rest := round(t - part, 9)) in known)
        yield place, next(pairs, None)
        known[t] = place


class Tables:
    """All that depends only on which components there are.

    A source of terms is a component, which counts by x_i, or a departure function, by the sum of its x_i x_j F_ij.
    """

    def __init__(self, keys: tuple[str, ...]) -> None:
        data, place = published(), {key: n for n, key in enumerate(keys)}
        rows = [data["components"][key] for key in keys]
        self.tc_k = tc = np.array([row["tc_k"] for row in rows])
        self.vc_m3_mol = vc = np.array([0.001 / row["critical_mol_l"] for row in rows])
        self.ideal_n = np.array([row["ideal_n"] for row in rows])
        self.ideal_theta_k = np.abs([row["ideal_theta"] for row in rows]) * tc[:, None]

        pairs = [name for name in data["reducing"] if all(key in place for key in name.split())]
        self.i, self.j = i, j = np.array([[place[key] for key in name.split()] for name in pairs], int).reshape(-1, 2).T
        beta_v, gamma_v, beta_t, gamma_t = np.reshape([data["reducing"][name] for name in pairs], (-1, 4)).T
        self.pair_t = beta_t**2, 2 * beta_t * gamma_t * np.sqrt(tc[i] * tc[j])
        self.pair_v = beta_v**2, beta_v * gamma_v * (np.cbrt(vc[i]) + np.cbrt(vc[j])) ** 3 / 4

        both_ways = [(name, " ".join(reversed(name.split()))) for name in pairs]
        f = np.array([[row["F"].get(a) or row["F"].get(b, 0.0) for a, b in both_ways] for row in data["departures"]])
        used = np.flatnonzero(f.any(axis=1))
        self.f = f[used]
        sources = [*map(_pure_terms, rows), *(_departure_terms(data["departures"][n]) for n in used)]

        shapes: dict[tuple[float, ...], int] = {}
        powers: dict[float, int] = {}
        terms: dict[tuple[int, int], Array] = {}
        for source, listed in enumerate(sources):
            for exponent, t, n in listed:
                kind = shapes.setdefault(exponent, len(shapes)), powers.setdefault(t, len(powers))
                terms.setdefault(kind, np.zeros(len(sources)))[source] += n
        self.n = np.array(list(terms.values()))  # a row a term, a column a source
        self.shape_of, self.power_of = np.array(list(terms)).T
        self.into_shapes = np.eye(len(shapes))[:, self.shape_of]
        self.t = np.array(list(powers))
        self.power_steps = list(_power_steps(list(powers)))
        exponents = list(dict.fromkeys(shape[1:] for shape in shapes))
        self.exponents, self.exponent_of = np.array(exponents), np.array([exponents.index(s[1:]) for s in shapes])
        self.of_alpha, self.of_z, self.of_stiffness = _polynomials(np.array(list(shapes)))


tables = lru_cache(maxsize=128)(Tables)
