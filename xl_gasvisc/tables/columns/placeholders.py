"""Gases that are not filled in yet keep their places, so that the others stay in line with their pressures."""

from ..words.headings import LIQUID_VOLUME, PROPERTIES, Heading
from .profile import ColumnProfile, Headings
from .same_gas import GasColumn


def with_placeholders(
    profile: ColumnProfile,
    headings: Headings,
    gases: list[GasColumn],
    amounts: set[int],
    properties: dict[str, dict[int, Heading]],
) -> list[GasColumn | None]:
    """The gases in order, with empty columns that are headed as gases, and None for a gap between two gases."""
    if not gases:
        return []
    lines: dict[int, GasColumn | None] = {gas.c: gas for gas in gases}
    taken = amounts | {c for found in properties.values() for c in found}
    bases = {headings[gas.c].basis for gas in gases} - {None, LIQUID_VOLUME}
    runs_down, one_column_each = profile.grid.runs_down, len(amounts) == len(gases)
    for c in (c for c in profile.columns if c not in taken and c > profile.frame.name_columns[0]):
        heading, is_between = headings[c], gases[0].c < c < gases[-1].c
        is_stage = one_column_each and ("stage" in heading.meanings or heading.text[:1].isdigit()) and not heading.basis
        has_same_basis = heading.states_basis and heading.basis in bases
        is_labelled = is_between and one_column_each and heading.text and not (bases and runs_down)
        if not profile.filled[c] and heading.kind is None and (is_stage or has_same_basis or is_labelled):
            if is_between or not profile.is_words(c):
                lines[c] = GasColumn(c)
        elif is_between and one_column_each and (not runs_down or _is_gap(profile, headings, c, taken)):
            lines[c] = None
    return [lines[c] for c in sorted(lines)]


def _is_gap(profile: ColumnProfile, headings: Headings, c: int, taken: set[int]) -> bool:
    """Whether there is nothing at all between the two gases that `c` lies between."""
    for step in (-1, 1):
        at = c
        while profile.is_blank(at):
            at += step
        if at not in taken or headings[at].kind in PROPERTIES:
            return False
    return True
