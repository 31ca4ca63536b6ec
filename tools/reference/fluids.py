"""Compositions that the benchmarks, the validation and the tests share."""

from typing import Any

from xl_gasvisc.engine.compositions import read_gases
from xl_gasvisc.fluids.mixture import Fluid

# Coats and Smart, SPE 11197: composition, reservoir temperature (F) and measured dew point (psia).
GAS_5 = "CO2=2.17; N2=0.34; C1=70.64; C2=10.76; C3=4.94; nC4=3.02; nC5=1.35; nC6=0.9; C7+[153,0.81]=5.88"
GAS_2 = "CO2=0.69; H2S=0.04; C1=58.32; C2=13.55; C3=7.61; nC4=4.03; nC5=2.41; nC6=1.9; C7+[193,0.8135]=11.45"
CONDENSATES = [(GAS_5, 267, 4857), (GAS_2, 190, 4465)]
# Whitson and Torp, JPT 35 (1983) 610: a North Sea condensate, with its dew point at 6764.7 psia and 280 F.
NS_1 = "CO2=2.37; N2=.31; C1=73.19; C2=7.8; C3=3.55; iC4=.71; nC4=1.45; iC5=.64; nC5=.68; C6=1.09; C7+[184,0.816]=8.21"

# Made up, and typical of their kinds.
PIPELINE = "C1=92; C2=3.5; C3=0.8; iC4=0.12; nC4=0.15; iC5=0.04; nC5=0.03; nC6=0.03; N2=1.8; CO2=1.48; He=0.03; H2=0.02"
OIL = "N2=0.3; CO2=1.2; C1=35; C2=8; C3=6; nC4=5; nC5=3; nC6=3.5; C7+[225,0.855]=38"


def fluid_of(composition: Any) -> Fluid:
    """The first gas of a composition, as the models take it."""
    reading = read_gases(composition).reading(0)
    if isinstance(reading, Exception):
        raise reading
    return reading.fluid
