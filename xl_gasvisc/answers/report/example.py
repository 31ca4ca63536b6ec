"""What the report is filled with: the condensate NS-1 of Whitson and Torp, JPT 35 (1983) 610, Table 1.

All of it is measured, but for the MW of the stage gases' C7+, which is that of our own matched depletion.
Saved workbooks may still hold it, and `leftovers` looks for it in them, so it must not change.
"""

DETAILS = {"sample": "NS-1, a gas condensate", "well": "Example, from Whitson and Torp, JPT 35 (1983) 610"}
TEMPERATURE_F, DEW_POINT_PSIA = 280, 6764.7
PRESSURES_PSIA = (*range(9000, 6999, -500), DEW_POINT_PSIA, *range(6500, 999, -500))

STAGE_SOURCE = "Whitson and Torp (1983), Table 1. The MW of the stage gases' C7+ is calculated, not measured."
STAGE_PRESSURES_PSIA = (6764.7, 5514.7, 4314.7, 3114.7, 2114.7, 1214.7, 714.7)
STAGE_RESULTS = {
    "produced": (0.0, 9.024, 21.744, 38.674, 55.686, 72.146, 81.301),
    "liquid": (0.0, 14.1, 19.7, 21.6, 21.3, 20.2, 19.3),
    "z": (1.238, 1.089, 0.972, 0.913, 0.914, 0.937, 0.960),
}
STAGES = {
    "Carbon dioxide": (2.37, 2.40, 2.45, 2.50, 2.53, 2.57, 2.60),
    "Nitrogen": (0.31, 0.32, 0.33, 0.34, 0.34, 0.34, 0.33),
    "Methane": (73.19, 75.56, 77.89, 79.33, 79.62, 78.90, 77.80),
    "Ethane": (7.80, 7.83, 7.87, 7.92, 8.04, 8.40, 8.70),
    "Propane": (3.55, 3.47, 3.40, 3.41, 3.53, 3.74, 3.91),
    "i-Butane": (0.71, 0.67, 0.65, 0.64, 0.66, 0.72, 0.78),
    "n-Butane": (1.45, 1.37, 1.31, 1.30, 1.33, 1.44, 1.56),
    "i-Pentane": (0.64, 0.59, 0.55, 0.53, 0.54, 0.59, 0.64),
    "n-Pentane": (0.68, 0.62, 0.58, 0.56, 0.57, 0.61, 0.66),
    "Hexanes": (1.09, 0.97, 0.88, 0.83, 0.82, 0.85, 0.90),
    "Heptanes plus": (8.21, 6.20, 4.09, 2.64, 2.02, 1.84, 2.12),
}
STAGE_MW = (184, 163, 146, 132, 123, 117, 115)

COMPOSITION: list[tuple[float | str, ...]] = [
    ("Component", "Mole %", "MW", "SG"),
    *((name, amounts[0]) for name, amounts in list(STAGES.items())[:-1]),
    ("Heptanes plus", 8.21, 184, 0.816),
]
