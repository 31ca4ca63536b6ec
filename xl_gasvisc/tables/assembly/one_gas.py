"""From entries to a gas: the checks on overlaps, the basis and the total."""

import math

import numpy as np

from ...cells.errors import MAX_COMPONENTS, Refusal, show
from ...fluids.components import CUT, PLUS, Component
from ...fluids.mixture import Fluid
from ..arithmetic.subtotals import counted_twice, groups_with_members
from ..gases import Line, Reading
from ..thresholds import (
    MAX_STAND_IN_SHARE,
    QUIET_TOTAL_TOLERANCE,
    SIGNIFICANT_DOUBT,
    SIGNIFICANT_SHARE,
    TOTAL_TOLERANCE,
)
from ..words.labels import Entry
from .balance import with_balance
from .components import Blend, component_of, entry_name, has_mw, last_cut_as_plus_fraction, needs_mw, not_covered


def assemble(
    entries: list[Entry], by_mass: bool = False, source: str = "", scale: float | None = None, heading: str = ""
) -> Reading:
    """`source` names the column, where a table has several, and `heading` has any words about its unit.

    Without a `scale` of 1 or 100, the total tells it.
    """
    entries, told = with_balance(entries, heading)
    estimates = told + [
        (
            f"{entry_name(e)} is in {show(e.amount.left_out.text)}, and was left out",
            e.amount.value / SIGNIFICANT_SHARE * SIGNIFICANT_DOUBT,
        )
        for e in entries
        if e.amount.left_out
    ]
    present = [entry for entry in entries if entry.amount.value and not entry.amount.left_out]
    if len(present) > MAX_COMPONENTS:
        raise Refusal(f"composition: {len(present)} components, and the limit is {MAX_COMPONENTS}. Group some of them")
    present = last_cut_as_plus_fraction(_counted_once(present))
    parts = [component_of(entry) for entry in present]
    check_overlaps(present)
    by_mass = common_basis(present, by_mass)
    scale, fractions = _fractions(present, source, scale)
    total = math.fsum(fractions)
    moles = [w / part.mw for w, part in zip(fractions, parts, strict=True)] if by_mass else fractions
    all_moles = math.fsum(moles)
    stood_in = [(n, i) for i, n in enumerate(moles) if parts[i].is_stand_in]
    if sum(n for n, _ in stood_in) > MAX_STAND_IN_SHARE * all_moles * (1 + 1e-3):
        raise not_covered(present[max(stood_in)[1]])
    lines: list[Line] = []
    shares: dict[Component, float] = {}
    for entry, part, n in zip(present, parts, moles, strict=True):
        if n / all_moles > part.max_fraction * (1 + 1e-3):
            raise needs_mw(entry)
        for x, member in part.members:
            lines.append(Line(entry.label.text, member, x * n / all_moles))
            shares[member] = shares.get(member, 0.0) + x * n
    fluid = Fluid((n, member) for member, n in shares.items())
    for part, n in zip(parts, moles, strict=True):
        estimates += [(text, doubt * n / all_moles * max(part.mw / fluid.mw, 1)) for text, doubt in part.estimates]
    if abs(total - 1) > QUIET_TOTAL_TOLERANCE + 1e-9:
        estimates.append((f"the composition was normalised from a total of {total * scale:.6g}", abs(total - 1)))
    notes = [text for text, doubt in estimates if doubt < SIGNIFICANT_DOUBT] + _note_on_generalised_cuts(present, parts)
    basis = f"{'mass' if by_mass else 'mole'} {'%' if scale == 100 else 'fraction'}"
    return Reading(
        fluid,
        lines,
        total * scale,
        basis,
        notes,
        tuple(text for text, doubt in estimates if doubt >= SIGNIFICANT_DOUBT),
    )


def _counted_once(entries: list[Entry]) -> list[Entry]:
    if not groups_with_members(tuple(entry.label.name for entry in entries)):
        return entries
    bare = math.fsum(entry.amount.value for entry in entries if not entry.amount.is_fraction)
    amounts = [[e.amount.value * (100 if e.amount.is_fraction and bare > 10 else 1)] for e in entries]
    twice = counted_twice([entry.label.name for entry in entries], np.array(amounts).reshape(-1, 1))
    return [entry for entry, is_twice in zip(entries, twice[:, 0].tolist(), strict=True) if not is_twice]


def check_overlaps(entries: list[Entry]) -> None:
    seen: dict[tuple[str, bool], Entry] = {}
    for entry in entries:
        name = entry.label.name
        first = (
            entry
            if name and name.adds
            else seen.setdefault((name.key, True) if name else (entry.label.text, False), entry)
        )
        if first is not entry:
            raise Refusal(f"composition: {entry_name(entry)} repeats {entry_name(first)}. Keep one, with their sum")
    fractions = [(entry, name) for entry in entries if (name := entry.label.name) and name.family in (CUT, PLUS)]
    for whole, plus in (pair for pair in fractions if pair[1].family == PLUS):
        for entry, name in fractions:
            if entry is not whole and name.carbon >= plus.carbon and not name.note:
                raise Refusal(f"composition: {entry_name(entry)} is also counted in {entry_name(whole)}. Remove one")


def common_basis(entries: list[Entry], by_mass: bool) -> bool:
    bases = {by_mass if entry.amount.by_mass is None else entry.amount.by_mass for entry in entries}
    if len(bases) > 1:
        raise Refusal("composition: some amounts are by mass and some by moles. Give them all on one basis")
    return bases.pop() if bases else by_mass


def _fractions(entries: list[Entry], source: str, scale: float | None) -> tuple[float, list[float]]:
    """Whether the bare numbers are out of 1 or of 100, and every amount as a fraction."""
    fixed = math.fsum(entry.amount.value for entry in entries if entry.amount.is_fraction)
    bare = math.fsum(entry.amount.value for entry in entries if not entry.amount.is_fraction)
    wanted = f"{scale:g}, like the other gases" if scale else "100 or 1"
    scale = scale or min((100.0, 1.0), key=lambda scale: abs(math.log(fixed + bare / scale + 1e-300)))
    if abs(fixed + bare / scale - 1) > TOTAL_TOLERANCE + 1e-12:
        raise Refusal(
            f"composition: the amounts{source} total {fixed * scale + bare:.6g}, which is not within 2 % of {wanted}. "
            "Look for a mistyped amount or a component outside the range"
        )
    return scale, [entry.amount.value / (1 if entry.amount.is_fraction else scale) for entry in entries]


def _note_on_generalised_cuts(entries: list[Entry], parts: list[Blend]) -> list[str]:
    cuts = [(entry, part.members[0][1]) for entry, part in zip(entries, parts, strict=True)]
    carbons = sorted({cut.carbon for entry, cut in cuts if cut.family == CUT and not has_mw(entry)})
    if not carbons:
        return []
    span = f"C{carbons[0]}" + (f" to C{carbons[-1]}" if len(carbons) > 1 else "")
    return [f"generalised (Katz-Firoozabadi) properties were assumed for {span}"]
