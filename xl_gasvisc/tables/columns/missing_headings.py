"""Headings that follow from a column's numbers or its place: MW and SG, where none is given or it is not understood."""

from ..thresholds import MAX_COLUMNS_TRIED_AS_MW
from ..words.headings import read_heading
from .profile import ColumnProfile, Headings


def with_mw_by_numbers(profile: ColumnProfile) -> Headings:
    """A column of the components' own molar masses needs no heading, in any language."""
    headings, filled = dict(profile.headings), profile.filled_columns
    for n, c in enumerate(filled if len(filled) < MAX_COLUMNS_TRIED_AS_MW else ()):
        if profile.gives_masses(c):
            headings[c] = read_heading("MW")
        elif headings[c].kind == "mw" and profile.gives_masses(c, 1e3):
            headings[c] = read_heading("MW kg/mol")
        elif not headings[c].text and n and profile.could_be_mw(c) and _follows_amounts(profile, c, filled[n - 1]):
            headings[c] = read_heading("MW")
    return headings


def _follows_amounts(profile: ColumnProfile, c: int, before: int) -> bool:
    return profile.nearly_adds_up[before] and not any(map(profile.is_words, range(before, c)))


def with_sg_by_position(profile: ColumnProfile, headings: Headings, gases: list[int], rest: list[int]) -> Headings:
    """With no header, the columns are name, amount, MW and SG. The MW column may be empty."""
    headings = dict(headings)
    for c in rest:
        before = next((at for at in reversed(profile.filled_columns) if at < c), None)
        if headings[c].text or before is None or profile.numbers[:, c].max() >= 2:
            continue
        of_fractions = profile.of_fractions(c)
        follows_empty_mw = before in gases and c == before + 2 and len(of_fractions) and of_fractions.min() > 0.5
        follows_unheaded_mw = headings[before].kind == "mw" and not profile.headings[before].text
        if follows_unheaded_mw or follows_empty_mw:
            headings[c] = read_heading("SG")
    return headings
