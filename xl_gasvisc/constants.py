"""Physical constants, and the size of each customary unit in SI."""

R = 8.314462618  # J/(mol K)
AVOGADRO = 6.02214076e23  # 1/mol
AIR_MW = 28.97  # g/mol, as the gravity correlations take it
WATER_DENSITY = 0.999  # g/cm3 at 60 F: density = SG * WATER_DENSITY

ATM = 101325.0  # Pa
BAR = 1e5  # Pa
POUND = 0.45359237  # kg
PSI = POUND * 9.80665 / 0.0254**2  # Pa
KGF_PER_CM2 = 98066.5  # Pa
RANKINE = 5 / 9  # K
FT3 = 0.3048**3  # m3
BARREL = 42 * 231 * 0.0254**3  # m3
LB_PER_FT3 = POUND / FT3  # kg/m3
FT3_PER_LBMOL = FT3 / (1000 * POUND)  # m3/mol
CM3 = 1e-6  # m3
BTU_PER_LBMOL = 2.326  # J/mol
CP = 1e-3  # Pa s
MICROPOISE = 1e-7  # Pa s


def kelvin(degf: float) -> float:
    return (degf + 459.67) * RANKINE
