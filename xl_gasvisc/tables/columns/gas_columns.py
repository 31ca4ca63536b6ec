"""Which columns hold the amounts of a gas: those that add up, and those that were meant to."""

import numpy as np

from ..arithmetic.totals import total_error
from ..thresholds import MAX_COLUMNS_PAIRED, MAX_GASES_COMPARED, ROUNDING_TOLERANCE
from ..words.headings import PROPERTIES, read_heading
from ..words.properties import has_critical_unit
from .profile import ColumnProfile, Headings


def columns_that_add_up(profile: ColumnProfile, headings: Headings) -> list[int]:
    """One that is headed as something else, such as `Max` or `SG`, must also look like the table's other gases."""
    first_name = profile.frame.name_columns[0]
    candidates = [c for c in profile.filled_columns if profile.adds_up[c]]
    candidates = [c for c in candidates if c > first_name or len(candidates) == 1 or not profile.is_index(c)]
    unclaimed = [c for c in profile.filled_columns if headings[c].kind is None]
    examples = [c for c in candidates if headings[c].kind is None]
    examples = examples or [c for c in unclaimed if headings[c].says_amounts or profile.nearly_adds_up[c]]
    examples = examples[:MAX_GASES_COMPARED]
    has_defined = np.count_nonzero(profile.numbers[profile.masses > 0], axis=0) > 0
    is_exact = (total_error(profile.sums) < 1e-9) & has_defined

    def is_gas_despite_heading(c: int) -> bool:
        kind = headings[c].kind
        if (kind == "mw" and profile.could_be_mw(c)) or (kind == "omega" and profile.gives_omegas(c)):
            return False
        if kind in PROPERTIES and examples and (len(profile.names) == 1 or has_critical_unit(headings[c])):
            return False  # one number, or Vc (cm3/mol), adds up only by chance
        alike = [gas for gas in examples if profile.scales[gas] == profile.scales[c] or not profile.nearly_adds_up[gas]]
        return not examples or any(is_exact[c] or profile.resembles(c, gas) for gas in alike)

    return [c for c in candidates if headings[c].kind is None or is_gas_despite_heading(c)]


def retention_time_columns(profile: ColumnProfile, headings: Headings, gases: list[int]) -> list[int]:
    """Numbers that rise from row to row, under an unknown heading, beside a gas that they are nothing like."""

    def rises(c: int) -> bool:
        numbers = profile.numbers[:, c]
        is_unknown = not headings[c].meanings and bool(headings[c].unknown) and not headings[c].is_numbered
        return is_unknown and len(numbers) > 2 and numbers[0] > 0 and bool((np.diff(numbers) > 0).all())

    if not profile.grid.runs_down or len(profile.filled_columns) > MAX_COLUMNS_PAIRED:
        return []
    rising = [c for c in profile.filled_columns if (profile.nearly_adds_up[c] and rises(c))]
    others = [gas for gas in gases if gas not in rising]
    return [c for c in rising if others and not any(profile.resembles(c, gas) for gas in others)]


def row_number_columns(profile: ColumnProfile, headings: Headings, rest: list[int]) -> list[int]:
    """Numbers left of the names are row numbers or codes, unless headed as amounts, or all that there is."""
    first_name = profile.frame.name_columns[0]
    if not any(c > first_name for c in profile.filled_columns):
        return []
    return [c for c in rest if c < first_name and headings[c].kind is None and not headings[c].states_basis]


def gases_with_mistakes(
    profile: ColumnProfile, headings: Headings, gases: list[int], rest: list[int], scale: float | None
) -> list[int]:
    """The columns that were meant as gases, though they do not add up. Each gets its own error later."""
    gases_have_labels = all(headings[c].text and not headings[c].says_amounts for c in gases)

    def is_meant(c: int) -> bool:
        heading = headings[c]
        if heading.meanings & {"ppm", "ppb"}:
            return False
        if heading.states_basis or (profile.nearly_adds_up[c] and scale in (None, profile.scales[c])):
            return True
        if heading.is_description and "stage" not in heading.meanings:
            return False
        if not profile.grid.runs_down or "stage" in heading.meanings or heading.text[:1].isdigit():
            return bool(gases) or profile.counts[c] > 1
        if not gases:
            return heading.says_amounts
        is_among_unheaded = gases[0] < c < gases[-1] and not any(headings[at].text for at in gases)
        return is_among_unheaded or (bool(heading.text) and gases_have_labels)

    unclaimed = [c for c in rest if headings[c].kind is None]
    found = [c for c in unclaimed if is_meant(c)]
    found += [c for c in rest if headings[c].kind and _is_sample_label(profile, headings, c, gases, scale)]
    return found or ([] if gases else unclaimed[:1])


def _is_sample_label(profile: ColumnProfile, headings: Headings, c: int, gases: list[int], scale: float | None) -> bool:
    """Whether a column labelled `Max` or `SG`, among labelled gases, is one of them with a mistake in it."""
    if not (gases and profile.nearly_adds_up[c] and profile.scales[c] == scale) or profile.could_be_mw(c):
        return False
    is_property = has_critical_unit(headings[c]) or (headings[c].kind == "omega" and profile.gives_omegas(c))
    if c < profile.frame.name_columns[0] or profile.is_index(c) or is_property:
        return False
    labels = map(read_heading, profile.rows.header_cells[c])
    is_one_word = any(x.kind == headings[c].kind and len(x.subject) <= 1 + x.is_numbered for x in labels)
    if not is_one_word or not all(profile.headings[gas].subject for gas in gases):
        return False
    own, others = profile.amounts[:, c], gases[:MAX_GASES_COMPARED]
    gaps = [(own - profile.amounts[:, gas])[own > 0] for gas in others]
    is_limit = all((gap <= 0).all() for gap in gaps) or all((gap >= 0).all() for gap in gaps)
    return not is_limit and any(profile.resembles(c, gas) for gas in others)


def is_out_of_scale(profile: ColumnProfile, c: int, scale: float | None) -> bool:
    """Whether a gas adds up only as fractions among gases in percent, as a lone 1 % of helium does."""
    if scale is None or profile.scales[c] == scale:
        return False
    count = profile.counts[c]
    return not (count > 1 and (total_error(profile.sums[c]) <= ROUNDING_TOLERANCE or count > 3))
