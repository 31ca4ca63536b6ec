"""Seeded fluids, and thermopack's Peng-Robinson on the constants that we give them."""

import numpy as np

from tools.reference.thermopack_peer import description_of as description_of
from tools.reference.thermopack_peer import thermopack_of as thermopack_of

KINDS = {  # the ranges of CO2, H2S and C7+ in mol %, and of the MW of C7+
    "lean": ((0, 4), (0, 0), (0.3, 2), (110, 140)),
    "condensate": ((0, 5), (0, 1), (3, 10), (130, 190)),
    "near critical": ((0, 3), (0, 0), (11, 15), (160, 200)),
    "oil": ((0, 3), (0, 1), (25, 55), (190, 260)),
    "CO2-rich": ((30, 60), (0, 2), (2, 8), (130, 170)),
    "sour": ((3, 10), (15, 30), (2, 8), (130, 170)),
    "a trace of heavy ends": ((0, 2), (0, 0), (0.005, 0.05), (130, 160)),
}


def seeded(kind, seed):
    """A composition as text, and a temperature (K)."""
    rng = np.random.default_rng([seed, list(KINDS).index(kind)])
    co2, h2s, plus, mw = (rng.uniform(*limits) for limits in KINDS[kind])
    light = rng.dirichlet([3, 160, 20, 10, 6, 3]) * (100 - co2 - h2s - plus)
    amounts = {"CO2": co2, "H2S": h2s, f"C7+[{mw:.0f},{0.68 + mw / 1300:.3f}]": plus}
    amounts |= zip(("N2", "C1", "C2", "C3", "nC4", "nC5"), light, strict=True)
    t_k = rng.uniform(275, 310) if plus < 2 else rng.uniform(330, 410)
    return "; ".join(f"{name}={x:.6f}" for name, x in amounts.items()), t_k
