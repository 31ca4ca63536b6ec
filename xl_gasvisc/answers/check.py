"""GAS_CHECK and GAS_STATUS: another function's answer, with a verdict in place of each number."""

from typing import Any

import numpy as np

from ..cells.errors import BLANK, Refusal
from .forms import Rows
from .functions import find_function
from .verdicts import Say, failure


class Check:
    """The verdicts on the function called `name`, for these arguments. `say` words each one."""

    def __init__(self, say: Say, name: Any, args: tuple[Any, ...]) -> None:
        self.say, self.name, self.args = say, name, args

    def rows(self) -> Rows:
        return self.verdicts(self.say)

    def verdicts(self, say: Say) -> Rows:
        try:
            function = find_function(self.name, "name")
            count = len(function.arguments)
            if any(arg is not None for arg in self.args[count:]):
                raise Refusal(f"{function.name} takes {count} arguments. Remove the others")
            with np.errstate(all="ignore"):
                return function.answer(*self.args[:count]).verdicts(say)
        except Refusal as refusal:
            return [[BLANK if refusal.code == BLANK else say(failure(refusal))]]

    def value(self) -> Any:
        """One text, or a list of them for one row, or a list of rows."""
        table = self.rows()
        if len(table) > 1:
            return table
        return table[0] if len(table[0]) > 1 else table[0][0]
