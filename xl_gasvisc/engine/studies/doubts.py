"""What a comparison shows to be wrong with the input: a unit, or an analysis that cannot give the measurements."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...cells.errors import NUM, Refusal, show
from ...model import Finding, Status
from . import quantities as q
from .comparison import Compared

_WRONG_UNIT = 3.0  # a column that is typically this many times too large or too small is in another unit
_WILD_VALUE = 8.0  # one value that is this many times off has a misplaced decimal point
_FRACTION_FOR_PERCENT = 30.0  # a share within 1 is a fraction if the calculated percentage is this many times more
_DISAGREES = 4.0  # a mean error of this many ordinary errors remains only if something is wrong,
_FAR_ROW = 10.0  # and so does this in a single row


def check_units(untuned: Sequence[Compared]) -> None:
    """Refuses a study with nothing to fit, or with a column that is out of all proportion to the calculated one."""
    if not any(np.abs(each.measured - (each.quantity.name == q.RELATIVE_VOLUME)).max() > 1e-6 for each in untuned):
        raise Refusal("cce and cvd have no measurements but the saturation point. Give more, or use psat= alone")
    for each in untuned:
        where = f"{each.quantity.experiment}: {show(each.heading)}"
        ratios = each.measured / each.calculated
        if each.quantity.is_share:
            largest = each.measured.max()
            if 0 < largest <= 1 and np.median(each.calculated) > _FRACTION_FOR_PERCENT * largest / 2:
                raise Refusal(
                    f"{where} is at most {largest:.3g} %, far below the calculated values. If it holds fractions, "
                    "as cells formatted with % do, head it (fraction)",
                    NUM,
                )
        elif not 1 / _WRONG_UNIT < (ratio := np.median(ratios)) < _WRONG_UNIT:
            remedy = "Put its unit in the heading, as in Density (g/cm3)"
            remedy = remedy if each.quantity.name in q.DENSITIES else "Check its heading, and the pressures' unit"
            raise Refusal(f"{where} is about {ratio:.2g} times the calculated values. {remedy}", NUM)
        elif (wild := np.abs(np.log(ratios)) > np.log(_WILD_VALUE)).any():
            place = f"value {wild.argmax() + 1} is about {ratios[wild][0]:.2g} times the calculated one"
            raise Refusal(f"{where}: {place}. Check it for a misprint", NUM)


def disagreements(tuned: Sequence[Compared]) -> Iterator[Finding]:
    """A warning of the quantity that stays furthest off, or else of a single row, if it is too far."""
    worst = max(tuned, key=lambda each: each.mean_error / each.quantity.scale)
    if worst.mean_error > _DISAGREES * worst.quantity.scale:
        yield Finding(
            f"the analysis and the measurements cannot both be right: the {worst.quantity.title} stays "
            f"{worst.mean_error:.1f} {worst.quantity.error_unit} off",
            Status.CHECK_INPUT,
        )
    elif any(np.abs(each.errors).max() > _FAR_ROW * each.quantity.scale for each in tuned):
        yield Finding("the worst row is far from the fit. Check it for a misprint", Status.CHECK_INPUT)
