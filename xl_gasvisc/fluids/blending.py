"""Two analyses as one list of components, in any proportion. Moles, mass and the cuts' liquid volume are conserved.

The rules are our own. If the analyses end at different carbon numbers, the earlier plus fraction is split as far as
the other analysis goes, so that no measured cut is lost. Components of one name are then joined.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from . import cuts
from .components import CUT, PLUS, Component
from .mixture import Fluid
from .plus_fraction import Share

_NEGLIGIBLE_CUT = 1e-14  # of its plus fraction
_PLAUSIBLE_DENSITY = (0.56, 1.29)  # g/cm3: just inside what a table may state


class Blend:
    """`rows` has, for each component's name, what each of the two fluids holds of it.

    `changes` says what was done, and `loses_cuts` that one analysis' cuts were lumped into the other's plus fraction.
    """

    def __init__(self, first: Sequence[Share], second: Sequence[Share]) -> None:
        self.changes: list[str] = []
        self.loses_cuts = False
        self.rows = _by_name(self._aligned(first, second))
        self._as_given = _by_name([first, second])

    def at(self, fraction: float) -> list[Share]:
        """The mixture with this mole fraction of the second fluid. It has every name in `rows`, even with no amount.

        At 0 and 1 it is the one fluid as given, with its plus fraction whole.
        """
        weights = (1 - fraction, fraction)
        rows = self.rows if all(weights) else self._as_given
        shares = {key: joined([(weights[n] * x, part) for n, x, part in row]) for key, row in rows.items()}
        absent = {key: (0.0, row[0][2]) for key, row in self.rows.items()}
        return sorted((absent | shares).values(), key=lambda share: _place(share[1]))

    def _aligned(self, *analyses: Sequence[Share]) -> list[Sequence[Share]]:
        """The analyses, with no cut or plus fraction inside another's plus fraction."""
        parts = [part for shares in analyses for _, part in shares if part.family in (CUT, PLUS)]
        end = max((part.carbon + (part.family == CUT) for part in parts), default=0)
        early = [part for part in parts if part.family == PLUS and part.carbon < end]
        fluids = [Fluid(shares) for shares in analyses]
        if whole := [part for part in early if not any(part == fluid.plus for fluid in fluids)]:
            plus = min(whole, key=lambda part: part.carbon)
            self.changes.append(f"{plus.key} cannot be split, so every cut from C{plus.carbon} on was counted in it")
            self.loses_cuts = True
            return [_counted_in(_split(shares, plus.carbon), plus) for shares in analyses]
        self.changes += [f"{part.key} was split into estimated cuts, to match the other analysis" for part in early]
        return [_split(shares, end) for shares in analyses]


def _by_name(analyses: Sequence[Sequence[Share]]) -> dict[str, list[tuple[int, float, Component]]]:
    """For each name: which analysis has it, its mole fraction there, and its properties."""
    rows: dict[str, list[tuple[int, float, Component]]] = {}
    for n, shares in enumerate(analyses):
        for x, part in shares:
            rows.setdefault(part.key, []).append((n, x, part))
    return rows


def _place(part: Component) -> int:
    """Components stay in the order typed. Cuts follow them, and the plus fraction is last."""
    return part.carbon if part.family in (CUT, PLUS) else 0


def _split(shares: Sequence[Share], end: int) -> Sequence[Share]:
    """With a plus fraction that begins before the carbon number `end` as cuts, and a plus fraction from there."""
    fluid = Fluid(shares)
    plus = fluid.plus
    if plus is None or fluid.split is None or plus.carbon >= end:
        return shares
    amount = fluid.fraction(plus.key)
    pieces = [(amount * z, cut) for z, cut in fluid.split.shares if z > _NEGLIGIBLE_CUT]
    if not all(_PLAUSIBLE_DENSITY[0] < (cut.density or 0) < _PLAUSIBLE_DENSITY[1] for _, cut in pieces):
        pieces = [(x, cut._replace(density=plus.density)) for x, cut in pieces]
    if end < cuts.LAST_CARBON:
        pieces = _counted_in(pieces, Component(f"C{end}+", PLUS, 0.0, end, end))
    return [*(share for share in shares if share[1] != plus), *pieces]


def _counted_in(shares: Sequence[Share], plus: Component) -> list[Share]:
    """With all that lies within `plus` under its name."""
    name: dict[str, Any] = {"key": plus.key, "family": PLUS, "carbon": plus.carbon, "cut": plus.cut}
    return [(x, part._replace(**name) if _place(part) >= plus.carbon else part) for x, part in shares]


def joined(shares: Sequence[Share]) -> Share:
    """Components of one name as one: MW and any given constants are means by moles, and liquid volumes add."""
    total = math.fsum(x for x, _ in shares)
    present = [share for share in shares if share[0] > 0] or [(1.0, shares[0][1])]
    x, parts = np.array([x for x, _ in present]), [part for _, part in present]
    means = {}
    for kind in ("mw", "density", "tc_k", "pc_pa", "omega", "vc_m3_mol"):
        if len({getattr(part, kind) for part in parts}) > 1:
            values = np.array([_given_or_estimated(part, kind) for part in parts])
            weights = x * [part.mw for part in parts] / values if kind == "density" else x
            means[kind] = float(weights @ values / weights.sum())
    return total, parts[0]._replace(**means)  # type: ignore[arg-type]


def _given_or_estimated(part: Component, kind: str) -> float:
    if (given := getattr(part, kind)) is not None:
        return given
    part = cuts.characterise(part, "pr")
    if kind == "vc_m3_mol":
        return float(cuts.critical_volume(np.array(part.tc_k), np.array(part.pc_pa)))
    return getattr(part, kind)
