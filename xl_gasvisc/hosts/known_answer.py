"""One call with a published result, by which `doctor` tells a working link from one that merely answers."""

import math

from .host import Fault
from .remedies import RUN_INSTALLER, by_origin

# The worked example of the BNS authors: psia, °F, gravity, CO2, H2S, N2, H2.
FUNCTION = "BNS_Z"
ARGUMENTS = (2000.0, 120.0, 0.8, 0.2, 0.1, 0.02, 0.1)
_PUBLISHED = 0.794102141
REINSTALL = f"Close your spreadsheet program, and {by_origin('run the set-up again', RUN_INSTALLER)}."


def calculate_here() -> object:
    """The result in this process, with no spreadsheet program between."""
    from ..udfs import FUNCTIONS  # not at the top: `uninstall` must work when NumPy does not

    [[result]] = FUNCTIONS[FUNCTION].call(*ARGUMENTS)
    return result


def confirm(result: object) -> str:
    """The call and its result in words, if the result is right."""
    call = f"{FUNCTION}({', '.join(f'{value:g}' for value in ARGUMENTS)})"
    if not isinstance(result, float) or not math.isclose(result, _PUBLISHED, rel_tol=1e-8):
        raise Fault(f"{call} gave {result!r}, and should give {_PUBLISHED}.", REINSTALL)
    return f"{call} = {result:.6f}, as published"
