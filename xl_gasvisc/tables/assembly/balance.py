"""An amount that is given as `Balance`, as on a calibration gas's certificate: it is what the others leave."""

import math

from ...cells.errors import Refusal
from ..words.amounts import Amount
from ..words.headings import CONCENTRATIONS, read_heading
from ..words.labels import Entry
from .components import entry_name


def with_balance(entries: list[Entry], heading: str) -> tuple[list[Entry], list[tuple[str, float]]]:
    """The entries with the remainder in place of that word, and what to say of it, with how great a doubt."""
    balances = [entry for entry in entries if entry.amount.is_balance]
    if not balances:
        return entries, []
    if len(balances) > 1:
        both = " and ".join(map(entry_name, balances[:2]))
        raise Refusal(f"composition: {both} are both the balance. Give one of them as a number")
    others = [entry for entry in entries if not (entry.amount.is_balance or entry.amount.left_out)]
    bare = math.fsum(entry.amount.value for entry in others if not entry.amount.is_fraction)
    fixed = math.fsum(entry.amount.value for entry in others if entry.amount.is_fraction)
    scale, doubt = _scale(bare, heading)
    left = scale * (1 - fixed) - bare
    if left <= 0:
        raise Refusal(f"composition: the other amounts leave no balance for {entry_name(balances[0])}. Check them")
    bases = {entry.amount.by_mass for entry in others if entry.amount.value}
    amount = Amount(left, by_mass=bases.pop() if len(bases) == 1 else None)
    told = f"{entry_name(balances[0])} is the balance, taken as {left:.6g} of {scale}"
    return [entry._replace(amount=amount) if entry.amount.is_balance else entry for entry in entries], [(told, doubt)]


def _scale(bare: float, heading: str) -> tuple[int, float]:
    """What bare numbers with this sum are out of, and the doubt. A sum below 1 could be percent or fractions."""
    meanings = read_heading(heading).meanings
    if bare and meanings & {"ppm", "ppb", *CONCENTRATIONS}:
        raise Refusal(
            "composition: beside a balance, no total shows the amounts' unit, and the heading speaks of traces. "
            "Write ppm or % after each amount, or give the balance as a number"
        )
    if not 0 < bare < 1:
        return 100, 0.0
    if "%" in heading:
        return 100, 1.0  # cells that are formatted as percentages hold fractions
    if "fraction" in meanings:
        return 1, 0.0
    raise Refusal(
        f"composition: beside a balance, amounts that total {bare:.6g} may be percent or fractions. "
        "Write them with %, head them mole fraction, or give the balance as a number"
    )
