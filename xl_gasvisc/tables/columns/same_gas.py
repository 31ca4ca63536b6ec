"""Columns that give the same gas, such as mol % beside wt %, and which of them to read."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from ...cells.errors import show
from ...numerics.elementwise import Array
from ..arithmetic.conversions import implied_masses, is_copy, is_liquid_volume, is_roughly_mass
from ..arithmetic.totals import total_error
from ..thresholds import MAX_COLUMNS_PAIRED, MIN_TOTAL_DAMAGE, ROUNDING_TOLERANCE
from ..words.headings import LIQUID_VOLUME, MASS, MOLE, VOLUME
from .profile import ColumnProfile

COPY, BY_MASS, BY_VOLUME, AT_ODDS = "scaled", "by mass", "by volume", "by mass, but at odds"
_RANKS = {BY_MASS: 1, AT_ODDS: 1, BY_VOLUME: 2}


class GasColumn(NamedTuple):
    c: int  # the column to read
    same_gas: dict[int, str] = {}  # the other columns that give this gas, and how  # noqa: RUF012
    by_mass: bool | None = None  # where the numbers prove it
    masses: Array | None = None  # each row's molar mass, where moles and mass are both given


class _Link(NamedTuple):
    """Two columns that give one gas."""

    first: int
    second: int
    how: str  # what the second is, compared with the first
    is_sure: bool  # False for a likeness that two different gases could have
    masses: Array | None = None


def merge_same_gases(
    profile: ColumnProfile, columns: list[int], chosen: int | None
) -> tuple[list[GasColumn], list[str]]:
    """The different gases in those columns, and any doubts."""
    links = [link for pair in _pairs(profile, columns) if (link := _link_by_numbers(profile, *pair))]
    if len({c for link in links for c in link[:2]}) < len(columns):
        links = [link for link in links if link.is_sure]
    links = _nearest_links(links)
    links += _links_by_headings(profile, columns, links)
    rough = [] if links else _rough_links(profile, columns)
    doubts = [_rough_doubt(profile, link) for link in rough if chosen is None]
    links += [link for link in rough if link.is_sure]
    if not links:
        return [GasColumn(c) for c in columns if chosen in (None, c)], doubts
    groups = {c: [c] for c in columns}
    for link in links:
        joined = sorted({*groups[link.first], *groups[link.second]})
        groups |= dict.fromkeys(joined, joined)
    own: dict[int, list[_Link]] = {}
    for link in links:
        own.setdefault(groups[link.first][0], []).append(link)
    wanted = [group for c, group in groups.items() if (c == group[0] if chosen is None else c == chosen)]
    gases = [
        _best_column(profile, group, own[group[0]], chosen) if len(group) > 1 else GasColumn(group[0])
        for group in wanted
    ]
    doubts += [
        f"{profile.grid.column(link.second)}, headed {show(profile.headings[link.second].text)}, is not "
        f"{profile.grid.column(link.first)} converted to mass, and was set aside"
        for link in links
        if link.how == AT_ODDS and chosen is None
    ]
    return sorted(gases, key=lambda gas: gas.c), doubts


def _pairs(profile: ColumnProfile, columns: list[int]) -> Iterator[tuple[int, int]]:
    if len(columns) <= MAX_COLUMNS_PAIRED:
        yield from combinations(columns, 2)
        return
    for first, second in pairwise(columns):
        if (
            profile.headings[first].basis != profile.headings[second].basis
            or "copy" in profile.headings[second].meanings
        ):
            yield first, second


def _link_by_numbers(profile: ColumnProfile, first: int, second: int) -> _Link | None:
    if not (profile.adds_up[first] or profile.adds_up[second]):
        return None
    amounts, own = profile.amounts, profile.headings
    # Among many gases under one heading, such as `Mole fraction`, one may by chance be another's masses or volumes.
    is_one_basis = own[first].states_basis and own[first].text == own[second].text
    orders = () if is_one_basis else ((first, second), (second, first))
    for one, two in orders:
        headed = _states_basis(profile, two, MASS) and own[one].basis != MASS and _same_sample(profile, one, two)
        masses = implied_masses(amounts[:, one], amounts[:, two], profile.masses, headed)
        if masses is not None:
            has_three_masses = len(set(profile.masses[(amounts[:, one] > 0) & (profile.masses > 0)].round())) > 2
            return _Link(one, two, BY_MASS, headed or has_three_masses, masses)
    if is_copy(amounts[:, first], amounts[:, second]):
        said = "copy" in own[first].meanings ^ own[second].meanings or own[first].subject == own[second].subject
        errors = sorted(total_error(profile.sums[[first, second]]))
        rescaled = profile.scales[first] != profile.scales[second] or (
            errors[0] <= ROUNDING_TOLERANCE and errors[1] > errors[0] + MIN_TOTAL_DAMAGE
        )
        if rescaled or ("copy" in own[first].meanings | own[second].meanings and own[first].text != own[second].text):
            return _Link(first, second, COPY, said and bool(own[first].text))
    for one, two in orders:
        if is_liquid_volume(amounts[:, one], amounts[:, two], profile.names):
            return _Link(one, two, BY_VOLUME, own[two].says_amounts)
    return None


def _rough_links(profile: ColumnProfile, columns: list[int]) -> list[_Link]:
    """Mass beside moles, both roughly rounded, under headings that are not understood and do not label samples.

    Two different gases can fit by chance. So it is taken as one only under a heading with a % sign or the like.
    """
    if len(columns) != 2 or not profile.grid.runs_down:  # among more gases, a rough fit is too likely to be chance
        return []
    headings = [profile.headings[c] for c in columns]
    if any(x.is_numbered or x.meanings & {"sample", "stage"} or not x.text for x in headings):
        return []
    return [
        _Link(moles, mass, BY_MASS, is_sure="share" in profile.headings[mass].meanings)
        for moles, mass in (columns, columns[::-1])
        if profile.headings[mass].unknown
        and not profile.headings[mass].basis
        and profile.headings[moles].basis != MASS
        and is_roughly_mass(profile.amounts[:, moles], profile.amounts[:, mass], profile.masses)
    ]


def _rough_doubt(profile: ColumnProfile, link: _Link) -> str:
    mass = f"{profile.grid.column(link.second)}, headed {show(profile.headings[link.second].text)},"
    converted = f"{profile.grid.column(link.first)} converted to mass"
    if link.is_sure:
        return f"{mass} was taken for {converted}. If it is another gas, head it Sample 2"
    return f"{mass} was read as another gas, but may be {converted}. Head it wt % or Sample 2"


def _nearest_links(links: list[_Link]) -> list[_Link]:
    """Two samples that are alike may each fit the other's mass column. It goes to the nearer one."""
    kept: list[_Link] = []
    copies = {frozenset(link[:2]) for link in links if link.how == COPY}
    for link in sorted(links, key=lambda link: (abs(link.first - link.second), link.first)):
        rivals = ({*link[:2]} ^ {*other[:2]} for other in kept if other.how == link.how != COPY)
        if all(len(ends) != 2 or ends in copies for ends in rivals):
            kept.append(link)
    return kept


def _states_basis(profile: ColumnProfile, c: int, *bases: str) -> bool:
    return profile.headings[c].states_basis and profile.headings[c].basis in bases


def _same_sample(profile: ColumnProfile, first: int, second: int) -> bool:
    one, two = (profile.merged_headings[c].subject for c in (first, second))
    return one == two or not profile.headings[second].subject


def _links_by_headings(profile: ColumnProfile, columns: list[int], links: list[_Link]) -> list[_Link]:
    """Mass or volume beside the moles of the same sample, where the numbers are too coarse or wrong to show it."""
    if not any(profile.headings[c].basis for c in columns):
        return []
    seconds = {link.second for link in links if link.how != COPY}
    moles = [c for c in columns if _states_basis(profile, c, MOLE, VOLUME) and c not in seconds]
    found = []
    for c in columns if moles else ():
        if (
            c in seconds
            or not _states_basis(profile, c, MASS, VOLUME, LIQUID_VOLUME)
            or any(c == x.first for x in links)
        ):
            continue
        basis = profile.headings[c].basis
        partners = [at for at in moles if profile.headings[at].basis != basis and _same_sample(profile, at, c)]
        if partners:
            partner = min(
                partners,
                key=lambda at: (
                    profile.merged_headings[at].subject != profile.merged_headings[c].subject,
                    at > c,
                    abs(at - c),
                ),
            )
            found.append(_Link(partner, c, AT_ODDS if basis == MASS else BY_VOLUME, True))
    return found


def _best_column(profile: ColumnProfile, group: list[int], links: list[_Link], chosen: int | None) -> GasColumn:
    """Moles before mass, and of two copies the one that is normalised, in percent."""
    how = {link.second: link.how for link in links if link.how != COPY}
    for link in (link for link in links if link.how == COPY):
        how |= {c: how[other] for c, other in (link[:2], link[1::-1]) if other in how}

    def rank(c: int) -> tuple[bool, int, float, float]:
        is_unusable = not profile.adds_up[c] or how.get(c) in (AT_ODDS, BY_VOLUME)
        off = max(float(np.round(total_error(profile.sums[c]), 4)), 1e-4)
        return is_unusable, _RANKS.get(how.get(c, ""), 0), off, -profile.scales[c]

    c = min(group, key=rank) if chosen is None else chosen
    converted = next((link for link in links if link.how == BY_MASS), None)
    by_mass = None if converted is None or how.get(c) == BY_VOLUME else how.get(c) == BY_MASS
    same_gas = {other: how.get(other, COPY) for other in group if other != c}
    return GasColumn(c, same_gas, by_mass, converted.masses if converted else None)
