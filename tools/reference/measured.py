"""Measured saturation pressures and a measured depletion, as second-hand transcriptions of the papers."""

from tools.reference.fluids import GAS_2, GAS_5, NS_1

# Coats and Smart, SPE 11197, and for NS-1 Whitson and Torp, JPT 35 (1983) 610: kind, F, psia, mol %.
SATURATED = {
    "Gas 5": ("dew", 267, 4857, GAS_5),
    "Gas 2": ("dew", 190, 4465, GAS_2),
    "Gas 2, second sample": (
        "bubble", 190, 4430,
        "CO2=0.61; N2=0.42; H2S=0.04; C1=57.49; C2=13.45; C3=7.52; nC4=4.15; nC5=2.33; nC6=1.79; C7+[193,0.8115]=12.2",
    ),
    "Oil 1": (
        "bubble", 180, 2535,
        "CO2=0.44; N2=0.45; C1=35.05; C2=4.64; C3=2.46; nC4=1.66; nC5=1.6; nC6=5.46; C7+[225,0.9]=48.24",
    ),
    "Oil 2": (
        "bubble", 176, 4475,
        "CO2=0.9; N2=0.3; C1=53.47; C2=11.46; C3=8.79; nC4=4.56; nC5=2.09; nC6=1.51; C7+[173,0.8364]=16.92",
    ),
    "NS-1": ("dew", 280, 6764.7, NS_1),
}  # fmt: skip

# NS-1 at 280 F, from that paper's Table 1.
STAGES_PSIA = [6764.7, 5514.7, 4314.7, 3114.7, 2114.7, 1214.7, 714.7]
GAS_Z = [1.238, 1.089, 0.972, 0.913, 0.914, 0.937, 0.960]
PRODUCED = [0.0, 9.024, 21.744, 38.674, 55.686, 72.146, 81.301]
LIQUID = [0.0, 14.1, 19.7, 21.6, 21.3, 20.2, 19.3]
HEPTANES_PLUS = [8.21, 6.20, 4.09, 2.64, 2.02, 1.84, 2.12]
