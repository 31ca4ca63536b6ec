"""The gases of a long table, made all at once. They differ in their amounts and their plus fraction's MW and SG."""

from collections.abc import Sequence

import numpy as np

from ...cells.errors import MAX_COMPONENTS, Refusal
from ...fluids.components import PLUS, Component
from ...fluids.mixture import Fluid, Fluids
from ...fluids.plus_fraction import can_split, kind_of
from ...numerics.elementwise import Array
from ..gases import or_refusal
from ..thresholds import MAX_STAND_IN_SHARE
from ..words.labels import Entry
from ..words.properties import Given
from .components import Blend, component_of, last_cut_as_plus_fraction
from .one_gas import check_overlaps, common_basis


def assemble_many(
    entries: list[Entry], by_mass: bool, amounts: Array, stated: Sequence[dict[str, Given]]
) -> tuple[Fluids | None, Array]:
    """As `assemble`, for gases that add up: `amounts` has a row for each entry and a column a gas.

    `stated` has each gas's properties of the plus fraction, which count where the entry has none of its own.
    Returns the gases that it could make, and which those are. Any other needs `assemble`, if only for the reason.
    """
    made = np.ones(amounts.shape[1], bool)
    rows = [n for n, entry in enumerate(entries) if amounts[n].any() and not entry.amount.left_out]
    parts: dict[int, Blend] = {}
    masses: dict[int, Array] = {}  # of the row whose molar mass differs from gas to gas
    pluses: list[Blend] = []
    for n, entry in zip(rows, last_cut_as_plus_fraction([entries[n] for n in rows]), strict=True):
        try:
            if (name := entries[n].label.name) and name.family == PLUS:
                is_second = bool(pluses)
                parts[n], pluses, is_alike = _plus_fractions(entry, stated)
                if is_second:
                    return None, made
                masses[n] = np.array([plus.mw for plus in pluses])
                made &= is_alike | (amounts[n] == 0)
            else:
                parts[n] = component_of(entry)
        except Refusal:
            made &= amounts[n] == 0
    try:
        check_overlaps([entries[n] for n in parts])
        by_mass = common_basis([entries[n] for n in parts], by_mass)
    except Refusal:
        return None, made
    if not 0 < len(parts) <= MAX_COMPONENTS:
        return None, made
    moles = {n: amounts[n] / (masses.get(n, part.mw) if by_mass else 1) for n, part in parts.items()}
    all_moles = np.maximum(sum(moles.values()), 1e-300)
    made &= sum(moles[n] for n, part in parts.items() if part.is_stand_in) <= MAX_STAND_IN_SHARE * all_moles
    shares: dict[Component, Array] = {}
    for n, part in parts.items():
        made &= moles[n] <= part.max_fraction * all_moles
        for x, member in part.members:
            shares[member] = shares.get(member, 0.0) + x * moles[n] / all_moles
            made &= (moles[n] > 0) | member.is_defined  # a cut that is absent changes how the plus fraction is split
    if not made.any():
        return None, made
    like = Fluid((1.0, member) for member in shares)
    own = [plus.members[0][1] for plus, is_made in zip(pluses, made.tolist(), strict=False) if is_made]
    return Fluids.with_plus_fractions(like, np.array([shares[part][made] for _, part in like.shares]), own), made


def _plus_fractions(entry: Entry, stated: Sequence[dict[str, Given]]) -> tuple[Blend, list[Blend], Array]:
    """A typical plus fraction, that of each gas, and which gases can go with the typical one.

    A gas that cannot is given the typical one, to hold its place.
    """
    each: list[Blend | Refusal] = []
    for n, properties in enumerate(stated):
        is_repeat = n and properties == stated[n - 1]
        each.append(
            each[-1]
            if is_repeat
            else or_refusal(component_of, entry._replace(properties=properties | entry.properties))
        )
    read = [plus for plus in each if isinstance(plus, Blend)]
    if not read:
        raise Refusal(str(each[0]))
    typical = next((plus for plus in read if can_split(plus.members[0][1]) and plus.max_fraction == 1), read[0])
    kind = _kind(typical)
    alike = [plus if isinstance(plus, Blend) and (plus is typical or _kind(plus) == kind) else None for plus in each]
    return typical, [plus or typical for plus in alike], np.array([plus is not None for plus in alike])


def _kind(plus: Blend) -> tuple[float, list[tuple[float, Component]]]:
    return plus.max_fraction, [(x, kind_of(member)) for x, member in plus.members]
