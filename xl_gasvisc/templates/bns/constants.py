"""The models' constants under the names by which formulas know them. These are defined names, and so permanent."""

from typing import NamedTuple

from ...cells.units import TABLES
from ...constants import AIR_MW, BAR, LB_PER_FT3, PSI, RANKINE
from ...engine.gravities import HEAVIEST_SG, ROUNDED, TOO_LIGHT
from ...engine.review import ROUNDING
from ...eos import bns
from ...eos.cubic import PR
from ...fluids.cuts import ALPHA_SLOPE
from ...fluids.gravity import METHANE_MW, NO_HYDROCARBON
from ...viscosity.bns import COEFFICIENTS, PSIA_PER_ATM
from ...viscosity.dense_gas import DENSE_OFFSET, STIEL_THODOS_HIGH, STIEL_THODOS_LOW, STIEL_THODOS_SWITCH

# Helium is left out: it reaches the model only through a composition.
SPECIES = {"hc": "HC", "co2": "CO_{2}", "h2s": "H_{2}S", "n2": "N_{2}", "h2": "H_{2}"}
INERTS = tuple(SPECIES)[1:]
PAIRS = {(first.lower(), second.lower()): k for (first, second), k in bns.INTERACTIONS.items()}


class Row(NamedTuple):
    """One row of constants. Each one's defined name is `pattern`, with its column's key in place of the @."""

    label: str
    unit: str
    pattern: str
    values: dict[str, float]

    def name(self, column: str) -> str:
        return self.pattern.replace("@", column)


class Group(NamedTuple):
    title: str
    columns: dict[str, str]  # key and heading
    rows: list[Row]


def _property(label: str, unit: str, stem: str, field: str, hc: float | None = None) -> Row:
    values = {s.name.lower(): getattr(s, field) for s in bns.INERTS if s.name.lower() in SPECIES}
    return Row(label, unit, f"{stem}_@", values if hc is None else {"hc": hc} | values)


def _single(title: str, *rows: tuple[str, str, str, float]) -> Group:
    return Group(title, {"": "Value"}, [Row(label, unit, name, {"": value}) for label, unit, name, value in rows])


def _series(label: str, pattern: str, coefficients: tuple[float, ...]) -> Row:
    return Row(label, "–", pattern, {str(power): value for power, value in enumerate(coefficients)})


_omega, _shift, _omega_a, _omega_b = bns.HC_EOS
_KINDS = {"condensate": "Condensate", "associated": "Associated"}
_FIT = (("T_{c} fit, a", "°R", "a"), ("T_{c} fit, b", "lb/lbmol", "b"), ("P_{c} fit, s", "ft³/lb", "s"))
_FAHRENHEIT, _CELSIUS = (TABLES["temperature"][key] for key in "fc")
_T_LIMITS, _P_LIMITS = bns.VALIDITY.t_k, bns.VALIDITY.p_pa

GROUPS = [
    Group(
        "Components (fitted values, not physical ones)",
        SPECIES,
        [
            _property("Molar mass, M", "lb/lbmol", "mw", "mw"),
            _property("Critical temperature, T_{c}", "°R", "tc", "tc_r"),
            _property("Critical pressure, P_{c}", "psia", "pc", "pc_psia"),
            _property("Acentric factor, ω", "–", "acentric", "omega", _omega),
            _property("Volume shift, δ", "–", "shift", "shift", _shift),
            _property("Ω_{a}", "–", "omega_a", "omega_a", _omega_a),
            _property("Ω_{b}", "–", "omega_b", "omega_b", _omega_b),
            _property("Viscosity volume, V_{c}", "ft³/lbmol", "vc", "vc_vis"),
        ],
    ),
    Group(
        "Pseudo-hydrocarbon, by kind of gas",
        _KINDS,
        [
            Row(label, unit, f"hc_{letter}_@", dict(zip(_KINDS, values, strict=True)))
            for (label, unit, letter), *values in zip(_FIT, bns.HC_CONDENSATE, bns.HC_ASSOCIATED, strict=True)
        ],
    ),
    _single(
        "Pseudo-hydrocarbon, either kind",
        ("Molar mass of methane, M_{C1}", "lb/lbmol", "mw_methane", METHANE_MW),
        ("T_{c} of methane, T_{0}", "°R", "hc_tc_methane", bns.HC_TC0),
        ("R T_{c} / P_{c} of methane, s_{0}", "ft³/lbmol", "hc_s_methane", bns.HC_RTC_PC0),
        ("V_{c} of methane, v_{0}", "ft³/lbmol", "hc_vc_methane", bns.HC_VC[0]),
        ("Slope of V_{c}, v_{1}", "ft³/lb", "hc_vc_slope", bns.HC_VC[1]),
    ),
    Group(
        "Interaction parameters (zero for a pair that is not listed)",
        {"const": "k_{0}", "slope": "k_{1}"},
        [
            Row(f"{SPECIES[i]} – {SPECIES[j]}", "–", f"kij_{i}_{j}_@", {"const": k0, "slope": k1})
            for (i, j), (k0, k1) in PAIRS.items()
        ],
    ),
    Group(
        "Polynomials, by power",
        {str(power): str(power) for power in range(len(COEFFICIENTS))},
        [
            _series("Peng-Robinson m(ω), m_{0} to m_{2}", "pr_m_@", ALPHA_SLOPE["pr"]),
            _series("Modified LBC, d_{0} to d_{4}", "lbc_d_@", COEFFICIENTS),
        ],
    ),
    _single(
        "Viscosity",
        ("Stiel-Thodos, T_{r} of the switch", "–", "st_switch", STIEL_THODOS_SWITCH),
        ("Up to it, factor f", "–", "st_low_factor", STIEL_THODOS_LOW[0]),
        ("Up to it, power n", "–", "st_low_power", STIEL_THODOS_LOW[1]),
        ("Above it, factor f", "–", "st_high_factor", STIEL_THODOS_HIGH[0]),
        ("Above it, slope g", "–", "st_high_slope", STIEL_THODOS_HIGH[1]),
        ("Above it, offset h", "–", "st_high_offset", STIEL_THODOS_HIGH[2]),
        ("Above it, power n", "–", "st_high_power", STIEL_THODOS_HIGH[3]),
        ("LBC offset, e", "–", "lbc_offset", DENSE_OFFSET),
    ),
    _single(
        "Physical constants and units",
        ("Gas constant, R", "psia·ft³/(lbmol·°R)", "gas_constant", bns.R_FIELD),
        ("Molar mass of air, M_{air}", "lb/lbmol", "mw_air", AIR_MW),
        ("Atmosphere, as the authors round it", "psia", "psia_per_atm", PSIA_PER_ATM),
        ("Bar", "psi", "psi_per_bar", BAR / PSI),
        ("Kelvin", "°R", "rankine_per_kelvin", 1 / RANKINE),
        ("0 °F", "°R", "zero_fahrenheit", _FAHRENHEIT.offset),
        ("0 °C", "K", "zero_celsius", _CELSIUS.offset),
        ("lb/ft³", "kg/m³", "kg_m3_per_lb_ft3", LB_PER_FT3),
    ),
    Group(
        "Range that the authors validated (their 14.7 psia is taken as 1 bar)",
        {"min": "Lowest", "max": "Highest"},
        [
            Row("Pressure", "psia", "valid_p_@", {"min": _P_LIMITS[0] / PSI, "max": _P_LIMITS[1] / PSI}),
            Row("Temperature", "°R", "valid_t_@", {"min": _T_LIMITS[0] / RANKINE, "max": _T_LIMITS[1] / RANKINE}),
        ],
    ),
    _single(
        "Limits of the status line (not from the paper)",
        ("Error below this share of lightest gravity", "–", "limit_too_light", TOO_LIGHT),
        ("Warning below this share of it", "–", "limit_light", ROUNDED),
        ("Error above this gravity", "air = 1", "limit_sg", HEAVIEST_SG),
        ("Warning above this M_{HC}", "lb/lbmol", "limit_mw_hc", bns.HEAVIEST_HYDROCARBON_MW),
        ("Smaller z_{HC} counts as none", "–", "limit_no_hc", NO_HYDROCARBON),
        ("Rounding allowed at the range's ends", "–", "limit_rounding", ROUNDING),
        ("Liquid: A / B above its critical value", "–", "critical_a_over_b", PR.omega_a / PR.omega_b),
        ("and Z′ / B below its critical value", "–", "critical_z_over_b", PR.z_critical / PR.omega_b),
    ),
]

VALUES = {row.name(column): value for group in GROUPS for row in group.rows for column, value in row.values.items()}
