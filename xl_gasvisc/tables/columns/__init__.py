"""Stage 4: which columns are gases, which are properties of the components, and why any other is set aside."""

from collections import Counter
from typing import NamedTuple

from ...cells.errors import Refusal, show
from ..frame import Frame
from ..rows import Rows
from ..words.headings import Heading
from .gas_columns import (
    columns_that_add_up,
    gases_with_mistakes,
    is_out_of_scale,
    retention_time_columns,
    row_number_columns,
)
from .missing_headings import with_critical_units, with_mw_by_numbers, with_sg_by_position
from .other_columns import sort_other_columns
from .placeholders import with_placeholders
from .profile import ColumnProfile
from .same_gas import GasColumn, merge_same_gases
from .side_panels import side_panel_columns

LABEL, SIDE_PANEL = "label", "beside the table"  # two of the reasons for setting a column aside


class Columns(NamedTuple):
    profile: ColumnProfile
    gases: list[GasColumn | None]  # None keeps the place of a line that holds no gas
    scale: float | None  # 1 or 100, where several gases agree on it
    out_of_scale: set[int]  # gases that add up only on the other scale, and so are mistakes
    properties: dict[str, dict[int, Heading]]
    aside: dict[int, str]  # with the reason
    notes: list[str]
    doubts: list[str]


def find_columns(frame: Frame, rows: Rows, chosen: int | None) -> Columns:
    """`chosen` is a column that the user has named as the amounts."""
    profile = ColumnProfile(frame, rows)
    if chosen is not None and chosen not in profile.filled_columns:
        word = frame.grid.column_word
        raise Refusal(f"options: column={chosen + 1} holds no amounts. Count the {word}s of the range from 1")
    headings = with_critical_units(profile, with_mw_by_numbers(profile))
    sound = columns_that_add_up(profile, headings)
    times = [c for c in retention_time_columns(profile, headings, sound) if c != chosen]
    sound = [c for c in sound if c not in times]
    scale = Counter(profile.scales[c] for c in sound).most_common(1)[0][0] if sound else None
    amounts = {*sound, *([] if chosen is None else [chosen])}
    rest = [c for c in profile.filled_columns if c not in amounts and c not in times]

    aside = dict.fromkeys(side_panel_columns(profile, headings, sound, rest), SIDE_PANEL)
    headings = with_sg_by_position(profile, headings, sound, [c for c in rest if c not in aside])
    aside |= dict.fromkeys(row_number_columns(profile, headings, [c for c in rest if c not in aside]), LABEL)
    amounts.update(gases_with_mistakes(profile, headings, sound, [c for c in rest if c not in aside], scale))

    gases, doubts = merge_same_gases(profile, sorted(amounts), chosen)
    others = sort_other_columns(profile, headings, [c for c in rest if c not in amounts and c not in aside], gases)
    aside |= dict.fromkeys(times, "retention times")
    doubts += [
        f"{frame.grid.column(c)}, headed {show(headings[c].text)}, rises like retention times, and was set aside"
        for c in times
        if profile.adds_up[c] and chosen is None
    ]
    lines: list[GasColumn | None] = (
        [*gases] if chosen is not None else with_placeholders(profile, headings, gases, amounts, others.properties)
    )
    scale = scale if len(gases) > 1 else None
    out_of_scale = {gas.c for gas in lines if gas and is_out_of_scale(profile, gas.c, scale)}
    return Columns(
        profile,
        lines,
        scale,
        out_of_scale,
        others.properties,
        aside | others.aside,
        others.notes,
        doubts + others.doubts,
    )
