"""A reference such as A1# means nothing once A1 is a constant, so it becomes the range that A1 spilled into."""

from .cells import ADDRESS, Position, column_letters, position_of
from .formulas import tokens
from .package import Unusable
from .reliance import Reliance, sheet_named

Spills = dict[str, dict[Position, Position]]  # by sheet name in capitals: each spill's first cell to its last

_OPERATOR = "_XLFN.ANCHORARRAY"  # how a file spells the #


def with_ranges(formula: str, sheet: str | None, serves_many_cells: bool, spills: Spills, reliance: Reliance) -> str:
    """The formula with each reference to one of the `spills` written as a range: A1# becomes A1:C5.

    If it `serves_many_cells`, as a shared formula does, a relative reference differs in each, and is refused.
    """
    if not spills or _OPERATOR not in formula.upper():
        return formula
    parts = list(tokens(formula))
    for index in reversed([n for n, token in enumerate(parts) if token[0].upper() == _OPERATOR]):
        call = parts[index : index + 4]
        if [token[0] for token in call[1::2]] != ["(", ")"] or not call[2]["word"]:
            raise _unclear(formula)
        place, word, must_be_absolute = call[2]["place"], call[2]["word"], serves_many_cells
        if definition := reliance.definition(place, word, sheet):
            first, *rest = tokens(definition)
            if rest or not first["word"]:
                raise _unclear(formula)
            place, word, must_be_absolute = first["place"], first["word"], True
        target = sheet_named(place) if place else sheet and sheet.upper()
        if target is not None and target not in spills:
            continue
        address = ADDRESS.fullmatch(word)
        if target is None or not address or (must_be_absolute and not (address[1] and address[3])):
            raise _unclear(formula)
        if last := spills[target].get(position_of(word)):
            area = f"{word}:{address[1]}{column_letters(last[1])}{address[3]}{last[0]}"
            formula = formula[: call[0].start()] + (f"{place}!{area}" if place else area) + formula[call[3].end() :]
    return formula


def _unclear(formula: str) -> Unusable:
    return Unusable(
        f"has a # reference that may lead to one of our spilled formulas, in ={formula[:80]}.",
        "Write that reference with its sheet and dollar signs, such as Sheet1!$A$1#, or as a range.",
    )
