"""What was estimated or doubtful in a composition, and how much it matters."""

from collections.abc import Iterator

from ..fluids.components import PLUS
from ..fluids.cuts import pedersen_mw
from ..fluids.mixture import Fluid
from ..model import Finding, Status
from ..tables.gases import Reading

SLIGHT = 0.01  # a mass fraction: an estimate for less of the fluid than this cannot move a result by 1 %


def reading_findings(reading: Reading) -> list[Finding]:
    """The reader's doubts, then its routine estimates."""
    doubts = [Finding(text, Status.CHECK_INPUT) for text in reading.doubts]
    return doubts + [Finding(text, Status.OK) for text in reading.notes]


def split_findings(fluid: Fluid) -> Iterator[Finding]:
    """Doubts about the split of the plus fraction, for the models that use it."""
    x, plus = next((share for share in fluid.shares if share[1].family == PLUS), (0.0, None))
    if plus is None or (plus.tc_k and plus.pc_pa):
        return
    status = Status.CHECK_INPUT if x * plus.mw > SLIGHT * fluid.mw else Status.OK
    if fluid.split is None:
        narrow = abs(plus.mw - pedersen_mw(plus.carbon)) < 14  # so near its first cut that there is little to split
        yield Finding(
            f"{plus.key} could not be split into cuts, and is treated as one", Status.OK if narrow else status
        )
        return
    if fluid.split.a2 >= 0:
        yield Finding(f"the MW of {plus.key} is so high that its split is unphysical", status)
    if fluid.split.b2 <= 0:
        yield Finding(f"{plus.key} is no denser than the cut before it: check its SG", status)
