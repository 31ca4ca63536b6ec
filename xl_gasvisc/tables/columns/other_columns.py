"""The columns that are no gases: each is a property of the components, or is set aside."""

from typing import NamedTuple

import numpy as np

from ...cells.errors import show
from ..arithmetic.conversions import implied_masses
from ..thresholds import MAX_GASES_COMPARED, SIGNIFICANT_SHARE
from ..words.headings import PROPERTIES, Heading
from .profile import ColumnProfile, Headings
from .same_gas import GasColumn


class OtherColumns(NamedTuple):
    properties: dict[str, dict[int, Heading]]
    aside: dict[int, str]  # with the reason
    notes: list[str]
    doubts: list[str]


def sort_other_columns(
    profile: ColumnProfile, headings: Headings, rest: list[int], gases: list[GasColumn]
) -> OtherColumns:
    found = OtherColumns({}, {}, [], [])
    for c in rest:
        heading = headings[c]
        if heading.kind in PROPERTIES and not _only_looks_like_property(profile, heading, c, gases):
            found.properties.setdefault(str(heading.kind), {})[c] = heading
        elif heading.kind or profile.is_index(c) or heading.is_description:
            found.aside[c] = "no model uses it"
        else:
            found.aside[c] = "not understood"
            _warn(profile, heading, c, gases, found)
    return found


def _only_looks_like_property(profile: ColumnProfile, heading: Heading, c: int, gases: list[GasColumn]) -> bool:
    """Whether `MW` or `SG` heads each component's contribution to the sample's, or its gravity as a gas."""
    kind, ratios = heading.kind, profile.mass_ratios(c)
    if kind not in ("mw", "density") or len(ratios) < 2 or (kind == "mw" and profile.could_be_mw(c)):
        return False
    if kind == "density" and len(ratios) > 2 and np.ptp(ratios) < 0.03 * ratios.min():  # in proportion to MW
        return True
    return heading.text != "MW kg/mol" and any(
        implied_masses(profile.amounts[:, gas.c], profile.numbers[:, c], profile.masses, False) is not None
        for gas in gases[:MAX_GASES_COMPARED]
    )


def _warn(profile: ColumnProfile, heading: Heading, c: int, gases: list[GasColumn], found: OtherColumns) -> None:
    place = profile.grid.column(c)
    if not heading.text:
        found.doubts.append(f"{place} has no heading, and was set aside. Head it mol %, wt %, MW or SG if it counts")
    elif not heading.meanings & {"ppm", "ppb"}:
        found.notes.append(f"{place}, headed {show(heading.text)}, was not understood, and was set aside")
    elif gases and (traces := profile.numbers[profile.amounts[:, gases[0].c] == 0, c].sum()):
        matters = traces * (1e-6 if "ppm" in heading.meanings else 1e-9) > SIGNIFICANT_SHARE
        (found.doubts if matters else found.notes).append(f"{place}, headed {show(heading.text)}, was left out")
