"""How far the PVT_ functions have been from measured studies, in the words of GAS_CHECK and the report.

Written by `python -m tools validate FOLDER --write`, with docs/reference/accuracy.md. Do not edit.
"""

UNMATCHED = "only an estimate: unmatched dew points were up to 17 % off, bubble points 22 % and liquid 10 points"
MATCHED = (
    "matched to one pressure, the worst liquid volume of a measured study was 2.7 to 4.8 points off, and "
    "one-phase density up to 7.1 %"
)
TUNED = (
    "after tuning, the worst liquid volume of a measured study was 0.8 to 3.7 points off, and one-phase "
    "density up to 2.7 %"
)
