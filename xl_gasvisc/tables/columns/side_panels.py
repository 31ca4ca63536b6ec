"""Numbers that only happen to share the components' rows, as in a panel of sample details beside the analysis."""

from ..words.headings import OTHER, PROPERTIES, read_heading
from ..words.labels import WHOLE, subject_of
from .profile import ColumnProfile, Headings


def side_panel_columns(profile: ColumnProfile, headings: Headings, gases: list[int], rest: list[int]) -> list[int]:
    """Which of the `rest` belong to a panel. Where components run across, a footer is such a panel."""
    found = _after_words(profile, headings, gases, rest) if profile.grid.runs_down else []
    for c in rest:
        is_footer = not profile.grid.runs_down and not profile.nearly_adds_up[c] and _describes_sample(profile, c)
        if is_footer or (headings[c].kind in PROPERTIES and _is_lone_property(profile, headings, c)):
            found.append(c)
    return found


def _after_words(profile: ColumnProfile, headings: Headings, gases: list[int], rest: list[int]) -> list[int]:
    """Numbers after a column of words belong to those words, and not to the components in the same rows."""
    start = min([*gases, *(c for c in rest if c > profile.frame.name_columns[0])], default=0)
    found, wanted, is_gas = [], set(rest), set(gases).__contains__
    in_panel = is_about_sample = False
    for c in profile.columns:
        heading = headings[c]
        if is_gas(c):
            in_panel = is_about_sample = False
        elif c > start and profile.is_words(c) and not heading.states_basis:
            is_about_sample |= heading.kind != OTHER and _describes_sample(profile, c)
            in_panel = True
        has_own_meaning = heading.kind or heading.states_basis or profile.nearly_adds_up[c]
        if c in wanted and in_panel and not profile.gives_masses(c) and (is_about_sample or not has_own_meaning):
            found.append(c)
    return found


def _describes_sample(profile: ColumnProfile, c: int) -> bool:
    """Whether the column has words such as `Pressure` or `C7+ MW` in the components' rows."""
    texts = (profile.grid.text(r, c) for r in profile.rows.components if profile.grid.words[r, c])
    return any(subject_of(text)[0] or read_heading(text).is_description for text in texts)


def _is_lone_property(profile: ColumnProfile, headings: Headings, c: int) -> bool:
    """Whether a number under `C7+ MW` or `Gas gravity` is not that of the component in whose row it stands."""
    if headings[c].kind not in ("mw", "density"):
        return False
    subject, runs_down, count = subject_of(headings[c].text)[0], profile.grid.runs_down, profile.counts[c]
    if subject not in (None, WHOLE):
        return bool(count <= 3)
    ratios = profile.mass_ratios(c)
    is_in_first_row = profile.numbers[0, c] and len(profile.names) > 2
    fits_no_component = len(ratios) == count and (abs(ratios - 1) > 0.05).all()
    is_alone = count <= (1 if runs_down else 2)
    return bool(is_alone and (not runs_down or subject == WHOLE or is_in_first_row) and fits_no_component)
