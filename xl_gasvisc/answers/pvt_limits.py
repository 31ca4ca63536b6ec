"""The largest call that each slow function takes. A spreadsheet hangs while it waits, so each takes seconds."""

import math
from typing import Any

from ..cells.errors import MAX_CELLS, Refusal
from ..cells.grids import flatten, used_part
from ..cells.inputs import Inputs

MAX_STATES = {"PVT_CCE": 10_000, "PVT_CVD": 2_000, "PVT_PSAT": 10_000, "PVT_TSAT": 5_000}
MAX_FLUIDS = {"PVT_PSAT": 500, "PVT_TSAT": 100, "GAS_TABLE": 500}
MAX_DECK_PRESSURES = 200
MAX_MIXTURES = 1_000
TABLE_WIDTH = 9  # the columns of PVT_CCE and PVT_CVD


def check_states(name: str, argument: str, inputs: Inputs) -> None:
    """Refuses too many states. Blank cells do not count, nor others that will not be calculated."""
    valid = inputs.valid()
    count = math.prod(inputs.shape) if valid is None else valid.size
    if count > MAX_STATES.get(name, math.inf):
        raise Refusal(f"{argument} gives {count:,} states, and {name}'s limit is {MAX_STATES[name]:,}. Give fewer")


def check_fluids(name: str, count: int) -> None:
    if count > MAX_FLUIDS[name]:
        raise Refusal(f"composition holds {count:,} gases, and {name}'s limit is {MAX_FLUIDS[name]}. Select fewer")


def without_endless_blanks(p: Any) -> Any:
    """Pressures that end at the last filled cell, if a row for each blank would be too much, as with a whole column."""
    if TABLE_WIDTH * math.prod(flatten(p, "p")[1]) <= MAX_CELLS:
        return p
    return used_part(p, "p")[0] or None
