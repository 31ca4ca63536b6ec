"""The gases of a table, from what the stages before have found: their entries, their basis and the warnings."""

import numpy as np

from ...cells.errors import Refusal, show
from ...fluids.components import PLUS
from ...numerics.elementwise import Array
from ..basis import GasBasis
from ..basis.headings import Basis
from ..columns import Columns
from ..columns.same_gas import GasColumn
from ..gases import Choices, Family, Reading, empty, or_refusal
from ..grid import Grid
from ..names.single_name import Name
from ..plus_fraction import PlusFraction
from ..thresholds import MIN_GASES_TOGETHER
from ..words.amounts import AmountUnit, read_amount
from ..words.labels import Entry
from ..words.properties import Given, property_unit
from .many_gases import assemble_many
from .one_gas import assemble


class TableGases:
    def __init__(self, columns: Columns, plus: PlusFraction, bases: dict[int, GasBasis], choices: Choices) -> None:
        self.profile, self.grid = columns.profile, columns.profile.grid
        self.columns, self.plus, self.bases, self.choices = columns, plus, bases, choices
        self.numbers = {gas.c: n for n, gas in enumerate(filter(None, columns.gases))}
        self._places = [self.grid.row(r) for r in self.profile.rows.components]

    def reading(self, n: int) -> Reading | Refusal:
        return or_refusal(self._read, gas.c) if (gas := self.columns.gases[n]) else empty()

    def alike_at_once(self) -> Family | None:
        """The gases of a long table that differ only in amounts and plus fractions. The rest are left to `reading`."""
        profile = self.profile
        gases = enumerate(self.columns.gases)
        found = {n: gas for n, gas in gases if gas and not gas.same_gas and profile.adds_up[gas.c]}
        if len(found) < MIN_GASES_TOGETHER or any(len(columns) > 1 for columns in self.columns.properties.values()):
            return None
        members, columns = np.array(list(found)), np.array([gas.c for gas in found.values()])
        is_alike = self._has_bare_amounts(columns)
        if not is_alike.any():
            return None
        first = found[int(members[is_alike.argmax()])]
        entries, by_mass = or_refusal(self._entries, first, {}, 1.0), self._by_mass(first.c)
        if isinstance(entries, Refusal) or by_mass is None:
            return None
        is_alike &= [self._by_mass(c) == by_mass for c in columns.tolist()]
        if profile.frame.units:
            is_alike &= [self._has_same_units(c, first.c) for c in columns.tolist()]
        stated = [self.plus.properties[c] for c in columns[is_alike].tolist()]
        fluids, made = assemble_many(entries, by_mass, profile.amounts[:, columns[is_alike]], stated)
        return Family(members[is_alike][made], fluids) if fluids else None

    def _has_bare_amounts(self, columns: Array) -> Array:
        """For each column, whether it has only plain numbers, on the table's scale, with nothing counted twice."""
        profile, grid = self.profile, self.grid
        cells = np.ix_(np.array(profile.rows.components), columns)
        needs_reading = grid.words[cells] | grid.errors[cells] | grid.fixed[cells]
        needs_reading |= profile.amounts[:, columns] != profile.frame.amounts[cells]
        needs_reading |= (grid.values[cells] < 0) | (grid.values[cells] > 2e8)
        return ~needs_reading.any(axis=0) & (np.array(profile.scales)[columns] == self.columns.scale)

    def _by_mass(self, c: int) -> bool | None:
        """None for a gas that must be read by itself: one that is refused, or is given again after its total."""
        _, after_total, basis = self.bases[c]
        if isinstance(after_total, Refusal) or after_total.by_mass is not None:
            return None
        if self.choices.by_mass is not None:
            return self.choices.by_mass
        return None if isinstance(basis, Refusal) else basis.by_mass

    def _has_same_units(self, c: int, other: int) -> bool:
        units = self.profile.frame.units
        return all(units.get((r, c)) == units.get((r, other)) for r in self.profile.rows.components)

    def _read(self, c: int) -> Reading | Refusal:
        columns, (gas, after_total, basis) = self.columns, self.bases[c]
        if isinstance(after_total, Refusal):
            return after_total
        entries = self._entries(gas, self.plus.properties[c])
        present = [entry for entry in entries if entry.amount.value]
        if not present and len(self.numbers) > 1:
            return empty()
        if self.choices.by_mass is not None:
            basis = Basis(self.choices.by_mass)
        elif all(entry.amount.by_mass is not None for entry in present):
            basis = Basis()
        if isinstance(basis, Refusal):
            return basis
        source = f" in {self.grid.column(c)}" if len(self.numbers) > 1 else ""
        scale = columns.scale if c in columns.out_of_scale else None
        heading = self._words_about_unit(c) if any(entry.amount.is_balance for entry in present) else ""
        reading = assemble(entries, basis.by_mass, source, scale, heading)
        conflict = [self.plus.doubts[c]] if c in self.plus.doubts else []
        return reading._replace(
            notes=[*basis.notes, *after_total.notes, *self.profile.rows.notes, *columns.notes, *reading.notes],
            doubts=(*basis.doubts, *after_total.doubts, *conflict, *columns.doubts, *reading.doubts),
        )

    def _words_about_unit(self, c: int) -> str:
        """A unit beside the gas's bare amounts, else one in its heading, else all the words above the components."""
        own, units = self.profile.headings[c], self.profile.frame.units
        beside = (units.get((r, c)) for r in self.profile.rows.components)
        if unit := next((x for x in beside if isinstance(x, AmountUnit) and not x.size), None):
            return unit.text
        if "share" in own.meanings:
            return own.text
        above = np.argwhere(self.grid.words[: self.profile.rows.components[0]]).tolist()
        return " ".join([own.text, *(self.grid.text(*at) for at in above[::-1][:20])])

    def _entries(self, gas: GasColumn, of_plus: dict[str, Given], each: float | None = None) -> list[Entry]:
        """One for each component's row. `of_plus` is what footers state. `each` stands in for every amount."""
        grid, rows, c = self.grid, self.profile.rows, gas.c
        properties = {kind: self._property_column(kind, c) for kind in self.columns.properties}
        units = {kind: property_unit(self.columns.properties[kind][at]) for kind, at in properties.items()}
        entries, column = [], grid.column(c)
        for n, (r, label) in enumerate(zip(rows.components, rows.labels, strict=True)):
            cells, place = grid.cells[r], self._places[n]
            unit = self.profile.frame.units.get((r, c))
            amount = read_amount(
                each or cells[c], f"{place}, {column}", None if isinstance(unit, str) else unit, grid.mark
            )
            if isinstance(unit, str) and amount.value:
                raise Refusal(f"composition: the unit {show(unit)} in {place} is unknown. Use mol %, wt % or ppm")
            given = {
                k: Given(cells[at], units[k], grid.mark)
                for k, at in properties.items()
                if grid.cells[r, at] is not None
            }
            if label.name and label.name.family == PLUS:
                # A zero or a dash in its own row must not hide what a footer states.
                given = of_plus | {kind: x for kind, x in given.items() if _is_stated(grid, r, properties[kind])}
            entries.append(Entry(label, place, amount, given, _implied(gas.masses, n, label.name)))
        return entries

    def _property_column(self, kind: str, c: int) -> int:
        """One column serves every gas, or each gas has its own."""
        found = self.columns.properties[kind]
        columns, texts = list(found), [heading.text for heading in found.values()]
        if len(found) == len(self.numbers):
            return columns[self.numbers[c]]
        if len(set(texts)) < len(texts) or (len(found) > 1 and kind == "mw"):
            if self.choices.column is not None and (after := [at for at in columns if at > c]):
                return after[0]
            raise Refusal(
                f"composition: {self.grid.column_word}s {columns[0] + 1} and {columns[1] + 1} are both headed like "
                f"{show(texts[0])}. Keep one"
            )
        return columns[0]  # any other gives the same property in another unit


def _is_stated(grid: Grid, r: int, c: int) -> bool:
    return bool(grid.values[r, c] or grid.words[r, c] or grid.errors[r, c])


def _implied(masses: Array | None, n: int, name: Name | None) -> float | None:
    return float(masses[n]) if masses is not None and masses[n] > 0 and (not name or name.family == PLUS) else None
