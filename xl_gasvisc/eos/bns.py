"""The BNS equation of state: Peng-Robinson tuned for CO2, H2S, N2, H2, He and one pseudo-hydrocarbon.

Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS. The constants are in the paper's units (psia, degrees R,
lb/lbmol, ft3/lbmol). They are fitted values, not physical ones, and so stand apart from the component table.

Where published versions differ, this follows the authors' later work: the root of lower fugacity is taken, not the
largest, and the k_ij of associated gas use the associated-gas Tc.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..constants import ATM, BAR, LB_PER_FT3, PSI, RANKINE, kelvin
from ..fluids.cuts import ALPHA_SLOPE
from ..fluids.gravity import INERT_MW, METHANE_MW, GravityGas
from ..model import Model, Remark, Status, Validity
from ..numerics.elementwise import Real, is_zero, polynomial, sqrt, where
from .cubic import PR, is_liquid

R_FIELD = 10.731577089016  # psia ft3/(lbmol R)
SOURCE = "Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS"
VALIDITY = Validity((kelvin(50), kelvin(300)), (BAR, 15_000 * PSI))  # the authors' 14.7 psia, taken as 1 bar
HEAVIEST_HYDROCARBON_MW = 60.0  # our own threshold for a warning: rich condensates stay below it


class Species(NamedTuple):
    name: str
    mw: Real
    tc_r: Real
    pc_psia: Real
    omega: float
    shift: float
    omega_a: float
    omega_b: float
    vc_vis: Real  # the critical volume that the viscosity equation uses


INERTS = (
    Species("CO2", INERT_MW["CO2"], 547.416, 1069.51, 0.12253, -0.27607, 0.427671, 0.0696397, 1.46352),
    Species("H2S", INERT_MW["H2S"], 672.12, 1299.97, 0.04909, -0.22901, 0.436725, 0.0724345, 1.46808),
    Species("N2", INERT_MW["N2"], 227.16, 492.84, 0.037, -0.21066, 0.457236, 0.0777961, 1.35526),
    Species("H2", INERT_MW["H2"], 47.43, 187.53, -0.217, -0.3627, 0.457236, 0.0777961, 0.68473),
    Species("He", INERT_MW["He"], 6.35, 32.9236, -0.17984, -0.078082, 0.457236, 0.0777961, 0.76778),
)

# The pseudo-hydrocarbon, with x its molar mass less methane's:
#   Tc = a x / (b + x) + HC_TC0,    Pc = R Tc / (s x + HC_RTC_PC0),    Vc = HC_VC[0] + HC_VC[1] x
HC_CONDENSATE = (1098.10948, 101.529237, 0.170931432)  # a, b, s
HC_ASSOCIATED = (2695.14765, 274.341701, 0.177497835)
HC_TC0 = 343.008
HC_RTC_PC0 = 5.518525872412144
HC_VC = (1.44383, 0.057671)
HC_EOS = (-0.03899, -0.19076, 0.457236, 0.0777961)  # omega, shift, Omega_a, Omega_b

# k_ij = k0 + k1 Tc / T, with the Tc of the pair's first member. Pairs that are not listed have none.
INTERACTIONS = {
    ("HC", "CO2"): (-0.145561, 0.276572),
    ("HC", "H2S"): (0.16852, -0.122378),
    ("HC", "N2"): (-0.108, 0.0605506),
    ("HC", "H2"): (-0.0620119, 0.0427873),
    ("CO2", "H2S"): (0.248638, -0.138185),
    ("CO2", "N2"): (-0.25, 0.11602),
    ("CO2", "H2"): (-0.247153, 0.16377),
    ("H2S", "N2"): (-0.204414, 0.234417),
    ("N2", "H2"): (-0.166253, 0.0788129),
}

_ALPHA_SLOPE = {omega: polynomial(ALPHA_SLOPE["pr"], omega) for omega in (HC_EOS[0], *(s.omega for s in INERTS))}
Parts = list[tuple[Real, Species]]  # mole fraction and species, the hydrocarbon first


def species(gas: GravityGas) -> Parts:
    z, mw = gas.hydrocarbon()
    x = mw - METHANE_MW
    associated = gas.ag != 0
    a, b, s = (where(associated, yes, no) for yes, no in zip(HC_ASSOCIATED, HC_CONDENSATE, strict=True))
    tc_r = a * x / (b + x) + HC_TC0
    hydrocarbon = Species("HC", mw, tc_r, R_FIELD * tc_r / (s * x + HC_RTC_PC0), *HC_EOS, HC_VC[0] + HC_VC[1] * x)
    return [(z, hydrocarbon), *(part for part in zip(gas[1:6], INERTS, strict=True) if not is_zero(part[0]))]


def interactions(parts: Parts) -> Iterator[tuple[int, int, float, Real]]:
    """i, j, k0 and k1 Tc for each pair that has a k_ij."""
    for i, (_, first) in enumerate(parts):
        for j in range(i + 1, len(parts)):
            if pair := INTERACTIONS.get((first.name, parts[j][1].name)):
                yield i, j, pair[0], pair[1] * first.tc_r


def root_a_line(z: Real, s: Species) -> tuple[Real, Real]:
    """c0 and c1 of z sqrt(a) / R = |c0 - c1 sqrt(T)|."""
    m = _ALPHA_SLOPE[s.omega]
    critical = z * s.tc_r * sqrt(s.omega_a / s.pc_psia)
    return critical * (1 + m), critical * m / sqrt(s.tc_r)


class Isotherm:
    """A gas at one temperature. Times a pressure in psia, `a`, `b` and `shift` give A, B and the volume shift of Z."""

    def __init__(self, gas: GravityGas, t_k: Real) -> None:
        self.parts = parts = species(gas)
        self.t_r = t_r = t_k / RANKINE
        root_t, inverse_t = sqrt(t_r), 1 / t_r
        roots = []
        total = b = shift = mw = 0.0
        for z, s in parts:
            c0, c1 = root_a_line(z, s)
            roots.append(abs(c0 - c1 * root_t))
            covolume = z * (s.omega_b * s.tc_r / s.pc_psia)
            total, b, shift, mw = total + roots[-1], b + covolume, shift + s.shift * covolume, mw + z * s.mw
        a = total * total
        for i, j, k0, k1 in interactions(parts):
            a = a - 2 * roots[i] * roots[j] * (k0 + k1 * inverse_t)
        self.a, self.b, self.shift, self.mw = a * inverse_t * inverse_t, b * inverse_t, shift * inverse_t, mw

    def root(self, p_psia: Real) -> Real:
        """Z before the volume shift."""
        return PR.stable_root(self.a * p_psia, self.b * p_psia)

    def z(self, p_psia: Real) -> Real:
        return self.root(p_psia) - self.shift * p_psia

    def molar_density(self, p_psia: Real) -> Real:
        """lbmol/ft3."""
        return p_psia / (self.z(p_psia) * (R_FIELD * self.t_r))

    def stiffness(self, packing: Real) -> Real:
        """dB/d(b/v) along the isotherm, where `packing` is b/v = B/Z before the shift."""
        attraction = 2 * packing * (1 + packing) / (1 + packing * (2 - packing)) ** 2
        return 1 / (1 - packing) ** 2 - self.a / self.b * attraction


def z_factor(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """Z = Z' - sum z_i shift_i B_i, with Z' the stable root of Peng-Robinson.

    >>> round(z_factor(GravityGas(0.7, co2=0.05), 3000 * PSI, kelvin(200)), 6)
    0.887185
    """
    return Isotherm(gas, t_k).z(p_pa / PSI)


def z_at_density(gas: GravityGas, p_over_z_pa: Real, t_k: Real) -> Real:
    """Z at the density that p/Z gives, whether or not the fluid is stable there."""
    isotherm, p_over_z = Isotherm(gas, t_k), p_over_z_pa / PSI
    v, b = 1 / p_over_z + isotherm.shift, isotherm.b  # volumes over R T, before the shift
    return (1 / (v - b) - isotherm.a / (v * (v + 2 * b) - b * b)) / p_over_z


def density(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """kg/m3."""
    isotherm = Isotherm(gas, t_k)
    return isotherm.molar_density(p_pa / PSI) * (isotherm.mw * LB_PER_FT3)


def formation_volume_factor(
    gas: GravityGas, p_pa: Real, t_k: Real, standard: tuple[float, float] = (ATM, 288.15)
) -> Real:
    """Bg = Z T p_sc / (p T_sc): the volume of gas that, as an ideal gas, fills unit volume at `standard` (Pa, K)."""
    return z_factor(gas, p_pa, t_k) * t_k / p_pa * (standard[0] / standard[1])


def compressibility(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """cg = -(dv/dp) / v, in 1/Pa, from the slope of the isotherm."""
    isotherm, p_psia = Isotherm(gas, t_k), p_pa / PSI
    root = isotherm.root(p_psia)
    return root * root / (isotherm.stiffness(isotherm.b * p_psia / root) * (root - isotherm.shift * p_psia) * p_pa)


def z_used(gas: GravityGas, p_pa: Real, t_k: Real, **_: object) -> Real:
    return z_factor(gas, p_pa, t_k)


def remarks(gas: GravityGas, p_pa: Real, t_k: Real, **_: object) -> Iterator[Remark]:
    isotherm, p_psia = Isotherm(gas, t_k), p_pa / PSI
    yield Remark(
        is_liquid(isotherm.a * p_psia, isotherm.b * p_psia), "the fluid is liquid at this state", Status.LIQUID
    )
    yield Remark(
        isotherm.parts[0][1].mw > HEAVIEST_HYDROCARBON_MW,
        f"the hydrocarbon's molar mass is above {HEAVIEST_HYDROCARBON_MW:g}, which is too heavy for a gas method",
        Status.OUT_OF_RANGE,
    )


Z = Model("BNS", z_factor, "z", VALIDITY, SOURCE, remarks=remarks, z_used=z_used)
DENSITY = Z._replace(calculate=density, quantity="density")
BG = Z._replace(calculate=formation_volume_factor, quantity="volume factor")
CG = Z._replace(calculate=compressibility, quantity="compressibility")
