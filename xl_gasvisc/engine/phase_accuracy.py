"""How far the PVT_ functions have been from measured studies, in the words that GAS_CHECK and the report print.

The figures are those of docs/reference/accuracy.md, and a test holds them to it.
"""

UNMATCHED = (
    "only an estimate: unmatched dew points have been up to 17 % off and bubble points 22 %. "
    "Give a measured one as psat="
)
MATCHED = "matched to psat= alone, the liquid may be several points off. PVT_TUNE fits a measured study"
TUNED = "tuned to a study: PVT_TUNE gives the errors that remain"
