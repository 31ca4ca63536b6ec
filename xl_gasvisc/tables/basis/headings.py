"""The basis that words give a gas: its own heading first, then a row of units, then titles and footnotes."""

import re
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...cells.errors import Refusal, show
from ..columns import Columns
from ..columns.same_gas import COPY, GasColumn
from ..thresholds import MIN_GASES_TOGETHER
from ..words.headings import LIQUID_VOLUME, MASS, MOLE, VOLUME, Heading, read_heading

_RATIO_OR_OTHER_SCRIPT = re.compile(r"^[^\W\d]{1,5} ?/ ?(?:100 ?)?[^\W\d]{1,5}$|[\u0590-\u1fff\u3040-\ud7ff]")
_REMEDY = "Head the amounts mol % or wt %"


class Basis(NamedTuple):
    by_mass: bool = False
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()


_MOLES = Basis()


def _assumed(heading: Heading, by_mass: bool = False) -> str:
    return f"{show(heading.text)} was not understood as a basis, and {'mass was' if by_mass else 'moles were'} assumed"


def _assumed_with_doubt(heading: Heading, by_mass: bool = False) -> Basis:
    return Basis(by_mass, doubts=(f"{_assumed(heading, by_mass)}. {_REMEDY}",))


def _stated(heading: Heading) -> Basis:
    if heading.basis == LIQUID_VOLUME:
        raise Refusal(
            f"composition: amounts headed {show(heading.text)} are by liquid volume, which cannot be converted. "
            "Select the mol % or wt % as well"
        )
    return Basis(heading.basis == MASS)


def _says_both(heading: Heading) -> bool:
    """Whether it speaks of mass and of moles or volume."""
    return MASS in heading.meanings and not heading.meanings.isdisjoint((MOLE, VOLUME))


def _looks_like_a_basis(heading: Heading) -> bool:
    return "share" in heading.meanings and bool(heading.unknown or heading.meanings & {"liquid", "mw_symbol", "omega"})


def _may_head_numbered_gases(label: Heading) -> bool:
    """Whether the label of a row of numbers is the basis, as `wt %` is and `Vapour mass fraction` is not."""
    return not label.subject if label.basis else "share" in label.meanings and not label.is_description


class BasisReader:
    def __init__(self, columns: Columns) -> None:
        profile = columns.profile
        self.profile, self.grid, self.rows = profile, profile.grid, profile.rows
        self.gases = [gas for gas in columns.gases if gas and profile.filled[gas.c]]
        headings = [profile.headings[gas.c] for gas in self.gases]
        self.all_alike = len({heading.text for heading in headings}) <= 1
        self.all_have_a_basis = all(heading.basis for heading in headings)

    def of(self, gas: GasColumn) -> Basis:
        own = self.profile.headings[gas.c]
        if gas.by_mass is not None:
            overruled = own.states_basis and (own.basis == MASS) != gas.by_mass
            said = f"{show(own.text)} was read as {'mass' if gas.by_mass else 'moles'}, as the column beside it proves"
            return Basis(gas.by_mass, doubts=(said,) * overruled)
        if len(self.gases) >= MIN_GASES_TOGETHER and not (own.basis or gas.same_gas or self._basis_rows):
            return self._of_whole_table or self._unstated(own)  # as below, without reading each sample's label
        for r in reversed(self.rows.header):  # a cell that is nothing but a basis outranks the sample's label
            heading = read_heading(self.grid.text(r, gas.c))
            if heading.states_basis and "share" in heading.meanings and not heading.subject and not _says_both(heading):
                return _stated(heading)
        for heading in (own, *(self.profile.headings[c] for c, how in gas.same_gas.items() if how == COPY)):
            if heading.states_basis:
                if _says_both(heading) and _says_both(read_heading(self.grid.text(self.rows.header[-1], gas.c))):
                    return _assumed_with_doubt(heading)
                among_samples = "share" not in heading.meanings and not self.all_have_a_basis
                return (
                    _assumed_with_doubt(heading)
                    if among_samples and heading.basis in (MASS, LIQUID_VOLUME)
                    else _stated(heading)
                )
        for r in self._basis_rows:
            if self.grid.words[r, gas.c] and (heading := read_heading(self.grid.text(r, gas.c))).states_basis:
                return _stated(heading)
        if own.basis in (MASS, LIQUID_VOLUME):
            agreed = self.all_have_a_basis and not own.is_numbered and "mw" not in own.meanings
            if agreed and own.basis == LIQUID_VOLUME:
                return _stated(own)
            settled = (
                self._of_whole_table
                and not self._of_whole_table.doubts
                and (self._of_whole_table.by_mass or own.unknown)
            )
            return self._of_whole_table if self._of_whole_table and settled else _assumed_with_doubt(own, agreed)
        return self._of_whole_table or (Basis() if own.basis in (MOLE, VOLUME) else self._unstated(own))

    def _unstated(self, own: Heading) -> Basis:
        if not self.all_alike and "share" not in own.meanings:  # a sample's label
            return _MOLES
        if _looks_like_a_basis(own) or (own.kind and self.all_alike and self.grid.runs_down):
            return _assumed_with_doubt(own)
        may_be_one = self.all_alike and not own.is_numbered and "sample" not in own.meanings
        if own.unknown and self.all_alike and _RATIO_OR_OTHER_SCRIPT.search(own.text):
            return _assumed_with_doubt(own)
        return Basis(notes=(_assumed(own),)) if own.unknown and may_be_one else Basis()

    @cached_property
    def _basis_rows(self) -> list[int]:
        """Rows that give each gas's basis in its own column, outside the header."""
        grid, taken = self.grid, {*self.rows.components, *self.rows.header}
        columns = [gas.c for gas in self.gases]
        rows = [r for r in np.flatnonzero(grid.words[:, columns].all(axis=1)).tolist() if r not in taken]
        last = min([*self.rows.after_total, len(grid.cells)])

        def says_basis(r: int) -> bool:
            heading = read_heading(grid.text(r, columns[0]))
            labelled = read_heading(self.profile.frame.labels[r].text)
            is_placed = r < self.rows.components[0] or "unit" in labelled.meanings
            return heading.states_basis and not heading.subject and r < last and is_placed and not labelled.kind

        return [r for r in rows if says_basis(r)]

    @cached_property
    def _of_whole_table(self) -> Basis | None:
        """What titles, the corner cell, the total's label and footnotes say. The nearest title counts."""
        titles, footnotes = self._titles_and_footnotes()
        for heading in titles:
            if heading.states_basis and _says_both(heading):
                return _assumed_with_doubt(heading)
            if heading.states_basis:
                told = f"the amounts were read by mass, as {show(heading.text)} says"
                wordy = heading.basis == MASS and (heading.unknown or heading.kind)
                return Basis(True, (told,)) if wordy else _stated(heading)
        for heading in titles:
            if heading.basis in (MOLE, VOLUME) and not heading.is_description:
                return Basis()
            if heading.basis == MASS and not heading.kind:
                return _assumed_with_doubt(
                    heading, not (heading.unknown or heading.is_numbered or heading.is_description)
                )
        for heading in footnotes:
            if heading.states_basis and not heading.kind and not _says_both(heading):
                if heading.basis != MASS or not heading.unknown:
                    return _stated(heading)
                raise Refusal(
                    f"composition: the note {show(heading.text)} speaks of mass, and the amounts do not say whether "
                    f"they are by moles or mass. {_REMEDY}"
                )
        return next((_assumed_with_doubt(heading) for heading in titles if _looks_like_a_basis(heading)), None)

    def _titles_and_footnotes(self) -> tuple[list[Heading], list[Heading]]:
        grid, rows, frame = self.grid, self.rows, self.profile.frame
        first, last = rows.components[0], rows.components[-1]
        gases, filled = [gas.c for gas in self.gases], [c for c in self.profile.columns if self.profile.filled[c]]
        own = np.zeros(grid.words.shape, bool)  # words that belong to a component, a column or a number
        own[rows.components, frame.name_columns[0] : gases[-1] + 1 if not grid.runs_down else None] = True
        own[np.ix_(rows.header[-1:], filled)] = True
        described = np.count_nonzero(frame.amounts[:, gases], axis=1) > 0
        corners = [r for r in range(first) if _may_head_numbered_gases(read_heading(frame.labels[r].text))]
        described[rows.header + rows.totals + rows.components + corners] = False
        own[described, frame.name_columns[0] :] = True
        own[rows.after_total[0] - 1 if rows.after_total else len(own) :] = True
        if len(self.gases) > 1:  # but for a title that runs over them all
            labels = np.count_nonzero(grid.words[:, gases[1:]], axis=1) > 0
            own[np.ix_(labels, np.array(gases))] = True
        headed = [c for c in filled if self.profile.headings[c].text and c != gases[0]]
        own[np.ix_(np.array(rows.header, int), np.array(headed, int))] = True
        cells = np.argwhere(grid.words & ~own).tolist()
        is_title = (lambda r, c: r <= last or r in rows.totals) if grid.runs_down else (lambda r, c: c <= gases[-1])
        cells.sort(key=lambda at: abs(at[0] - first) if grid.runs_down else abs(at[1] - frame.name_columns[0]))
        found = [(is_title(r, c), read_heading(grid.text(r, c))) for r, c in cells[:200]]
        return [heading for above, heading in found if above], [heading for above, heading in found if not above]
