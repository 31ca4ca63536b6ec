"""Which argument of each function is the composition. The add-ins trim it, so that whole columns are not sent."""

from collections.abc import Collection
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..answers.functions import Function


def table_positions(functions: Collection["Function"]) -> dict[str, int]:
    """The position of the composition, from 0, under every name that GAS_CHECK takes for the function."""
    positions = {
        function.name: position
        for function in functions
        for position, argument in enumerate(function.arguments)
        if argument.name in ("composition", "gas")
    }
    return {name.removesuffix("_VISC"): position for name, position in positions.items()} | positions
