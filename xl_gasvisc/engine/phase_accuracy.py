"""How far the PVT_ functions have been from measured studies, in the words of GAS_CHECK and the report.

Written by `python -m tools validate FOLDER --write`, with docs/reference/accuracy.md. Do not edit.
"""

UNMATCHED = (
    "only an estimate: unmatched dew points were -9 to +9 % off (elsewhere 17 %), bubble points -22 to -2"
    " %, and our studies' worst liquid volumes were 1.4 to 10.3 points off. Give a measured point as "
    "psat="
)
MATCHED = (
    "with psat= alone, our studies' worst liquid volumes were 2.7 to 4.8 points off, and one-phase "
    "density up to 7.1 %. PVT_TUNE can do better"
)
TUNED = "after tuning, our studies' worst liquid volumes were 0.8 to 3.7 points off, and one-phase density up to 2.7 %"
