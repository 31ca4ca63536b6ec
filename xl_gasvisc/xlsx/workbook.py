"""The sheets, names and links of a workbook, and every formula in it."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import cached_property

from .formulas import Calls, is_addin, lambda_names, tokens
from .macros import macro_functions
from .markup import Element, edited, elements
from .package import SAVE_AS_XLSX, Package, Unusable, damaged

# Cells and charts; names; table columns; conditional formats; validations.
_FORMULA_ELEMENTS = frozenset(
    ("f", "definedName", "calculatedColumnFormula", "totalsRowFormula", "formula", "formula1", "formula2")
)
_PARTS_WITH_FORMULAS = re.compile(r"/(tables|charts|drawings)/[^/]+\.xml$")


class Workbook:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.part = next((r.target for r in package.relations("") if r.kind == "officeDocument"), "")
        if package.is_opendocument or self.part.endswith(".bin"):
            raise Unusable(f"is an {'.xlsb' if self.part else '.ods'} file.", SAVE_AS_XLSX)
        if not self.part:
            raise damaged("it has no list of sheets")
        self._targets = {relation.id: relation.target for relation in package.relations(self.part)}
        self.sheets = {sheet.attributes.get("name", ""): self._target(sheet) for sheet in self.find("sheet")}
        if not self.sheets:
            raise damaged("it has no sheets")

    def find(self, name: str) -> list[Element]:
        """Elements of the workbook's own part, as it is now."""
        return list(elements(self.package.read(self.part), {name}))

    def links(self) -> list[tuple[str, bool]]:
        """For each link, which formulas number from 1: its part, and whether it leads to the add-in."""
        parts = map(self._target, self.find("externalReference"))
        return [(part, any(is_addin(r.target) for r in self.package.relations(part))) for part in parts]

    def other_links(self) -> list[int]:
        return [number for number, (_, ours) in enumerate(self.links(), 1) if not ours]

    def lambdas(self) -> set[str]:
        return lambda_names((name.attributes.get("name", ""), name.text) for name in self.find("definedName"))

    @cached_property
    def macros(self) -> set[str]:
        return macro_functions(self.package)

    def calls(self, functions: Collection[str]) -> Calls:
        return Calls(functions, self.lambdas() | self.macros, self.other_links())

    def formula_parts(self) -> list[str]:
        return [self.part, *self.sheets.values(), *filter(_PARTS_WITH_FORMULAS.search, self.package.parts)]

    def formulas(self, part: str) -> Iterator[Element]:
        for element in elements(self.package.parts[part], _FORMULA_ELEMENTS):
            yield element.child("f") or element  # the newer kind of validation wraps its formula once more

    def rewrite_formulas(self, change: Callable[[str], str]) -> None:
        for part in self.formula_parts():
            edits = [each.with_text(new) for each in self.formulas(part) if (new := change(each.text)) != each.text]
            self.package.parts[part] = edited(self.package.parts[part], edits)

    def unlink_addin(self) -> None:
        """Remove the links to the add-in, which no formula may still use, and renumber the others."""
        links = self.links()
        if not any(ours for _, ours in links):
            return
        numbers = {old: new for new, old in enumerate(self.other_links(), 1)} | {0: 0}
        self.rewrite_formulas(lambda formula: _renumbered(formula, numbers))
        listing = next(iter(self.find("externalReferences")), None)
        if listing is None:
            raise damaged("its links are out of place")
        gone = [element for element, (_, ours) in zip(listing.children, links, strict=False) if ours]
        edits = [element.removed() for element in (gone if len(gone) < len(links) else [listing])]
        self.package.parts[self.part] = edited(self.package.parts[self.part], edits)
        for part, ours in links:
            if ours:
                self.package.remove(self.part, part)

    def _target(self, element: Element) -> str:
        key = next((value for name, value in element.attributes.items() if name.endswith(":id")), "")
        part = self._targets.get(key, f"the part of a {element.name}")
        if not self.package.read(part):
            raise damaged(f"{part} is empty")
        return part


def _renumbered(formula: str, numbers: dict[int, int]) -> str:
    """The formula with each link's number, as in [2]Sheet1!A1, replaced according to `numbers`."""
    pieces, previous = [], ""
    for token in tokens(formula):
        text = token[0]
        link = re.match(r"('?)\[(\d{1,9})\]", text)
        # Alone, [2] is a table's column, unless a range of sheets follows it.
        if link and (text != link[0] or (not previous and re.match(r"[\w.]", formula[token.end() :]))):
            if int(link[2]) not in numbers:
                raise Unusable(
                    f"uses the add-in for something other than its functions, in ={formula[:80]}.",
                    "Remove that formula, or update xl-gasvisc if the function is a newer one.",
                )
            text = f"{link[1]}[{numbers[int(link[2])]}]{text[link.end() :]}"
        pieces.append(text)
        previous = token["word"]
    return "".join(pieces)
