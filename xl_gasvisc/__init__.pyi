# Generated from udfs.py by `python -m tools generate`. Do not edit.
# fmt: off
# ruff: noqa: RUF022
"""Gas viscosity and Z-factor: the spreadsheet functions in lower case, for Python.

>>> import xl_gasvisc
>>> round(xl_gasvisc.bns_visc(3000, 200, 0.7, co2=0.05), 6)
0.020158

They take numbers, NumPy arrays and, for a composition, a dict, text or a table. They return a float, an array or the
rows of a table, and raise ValueError where a cell would show an error. Nothing is loaded until one is used.
"""

from typing import Literal, TypeAlias, overload

from .api import Composition, Floats, MeasuredTable, OneGas, Rows, Scalar, Values, Vector

__version__: str
__all__ = ['gas_visc', 'gerg_z', 'gerg_density', 'gerg_bg', 'gerg_cg', 'gerg_enthalpy', 'gerg_cp', 'gerg_cv', 'gerg_jt',
    'gerg_sound', 'gas_pseudop', 'gas_table', 'bns_z', 'bns_visc', 'bns_density', 'bns_bg', 'bns_cg', 'bns_pseudop',
    'bns_enthalpy', 'bns_cp', 'bns_cv', 'bns_jt', 'bns_steps', 'dak_z', 'hy_z', 'lge_visc', 'pedersen_visc',
    'pedersen_steps', 'lbc_visc', 'labo_visc', 'cs2_visc', 'prvis_visc', 'friction_visc', 'dilute_visc',
    'freevolume_visc', 'eos_density', 'pvt_psat', 'pvt_phase', 'pvt_cce', 'pvt_cvd', 'pvt_envelope', 'pvt_points',
    'pvt_tsat', 'pvt_tune', 'pvt_report', 'visc_compare', 'visc_tune', 'gas_sg', 'gas_summary', 'gas_mix',
    'gas_pressure', 'gas_deck', 'gas_composition', 'gas_check', 'gas_status', 'gas_version']

_GivesNumbers: TypeAlias = Literal['GAS_VISC', 'GERG_Z', 'GERG_DENSITY', 'GERG_BG', 'GERG_CG', 'GERG_ENTHALPY',
    'GERG_CP', 'GERG_CV', 'GERG_JT', 'GERG_SOUND', 'GAS_PSEUDOP', 'BNS_Z', 'BNS_VISC', 'BNS_DENSITY', 'BNS_BG',
    'BNS_CG', 'BNS_PSEUDOP', 'BNS_ENTHALPY', 'BNS_CP', 'BNS_CV', 'BNS_JT', 'DAK_Z', 'HY_Z', 'LGE_VISC', 'PEDERSEN_VISC',
    'LBC_VISC', 'LABO_VISC', 'CS2_VISC', 'PRVIS_VISC', 'FRICTION_VISC', 'DILUTE_VISC', 'FREEVOLUME_VISC', 'EOS_DENSITY',
    'PVT_PSAT', 'PVT_TSAT', 'GAS_SG', 'GAS_PRESSURE', 'GAS', 'BNS', 'LGE', 'PEDERSEN', 'LBC', 'LABO', 'CS2', 'PRVIS',
    'FRICTION', 'DILUTE', 'FREEVOLUME', 'gas_visc', 'gerg_z', 'gerg_density', 'gerg_bg', 'gerg_cg', 'gerg_enthalpy',
    'gerg_cp', 'gerg_cv', 'gerg_jt', 'gerg_sound', 'gas_pseudop', 'bns_z', 'bns_visc', 'bns_density', 'bns_bg',
    'bns_cg', 'bns_pseudop', 'bns_enthalpy', 'bns_cp', 'bns_cv', 'bns_jt', 'dak_z', 'hy_z', 'lge_visc', 'pedersen_visc',
    'lbc_visc', 'labo_visc', 'cs2_visc', 'prvis_visc', 'friction_visc', 'dilute_visc', 'freevolume_visc', 'eos_density',
    'pvt_psat', 'pvt_tsat', 'gas_sg', 'gas_pressure', 'gas', 'bns', 'lge', 'pedersen', 'lbc', 'labo', 'cs2', 'prvis',
    'friction', 'dilute', 'freevolume']

@overload
def gas_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None,
    z: Scalar | None = None) -> float:
    """Gas viscosity (cP) by our most accurate model, entropy scaling on GERG-2008. The first choice for any gas whose
    composition is known. A measured Z-factor, if given, sets the density.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.
        z: A Z-factor to use in place of the calculated one.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 500 K; 0 to 1000 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Our own model: residual entropy scaling on GERG-2008, fitted to pure fluids only.

    Example:
        >>> from xl_gasvisc import gas_visc
        >>> round(gas_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01916
    """
@overload
def gas_visc(p: Vector, t: Values, composition: Composition, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> Floats: ...
@overload
def gas_visc(p: Values, t: Vector, composition: Composition, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> Floats: ...
@overload
def gas_visc(p: Values, t: Values, composition: Composition, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> float | Floats: ...

@overload
def gerg_z(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Z-factor by GERG-2008, the reference equation for natural gas.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It has no unit.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_z
        >>> round(gerg_z(3000, 200, "C1=90; C2=6; CO2=4"), 4)
        0.9231
    """
@overload
def gerg_z(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_z(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_z(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_density(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Density (lb/ft3; kg/m3 with a metric pressure unit) by GERG-2008.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in lb/ft3, unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_density
        >>> round(gerg_density(3000, 200, "C1=90; C2=6; CO2=4"), 3)
        8.265
    """
@overload
def gerg_density(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_density(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_density(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_bg(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Gas formation volume factor by GERG-2008: volume per standard volume (60 °F and 14.696 psia; 15 °C and 1 atm
    with a metric pressure unit; or psc= and tsc= in units).

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in ft3/scf, unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_bg
        >>> round(gerg_bg(3000, 200, "C1=90; C2=6; CO2=4"), 6)
        0.00574
    """
@overload
def gerg_bg(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_bg(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_bg(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_cg(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Isothermal gas compressibility (1/psi, or per the pressure unit) by GERG-2008.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in 1/psi, unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_cg
        >>> round(gerg_cg(3000, 200, "C1=90; C2=6; CO2=4"), 7)
        0.0003111
    """
@overload
def gerg_cg(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_cg(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_cg(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_enthalpy(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Enthalpy (Btu/lbmol; kJ/kmol with a metric pressure unit) by GERG-2008, zero at 60 °F and 14.696 psia.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in Btu/lbmol, unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_enthalpy
        >>> round(gerg_enthalpy(3000, 200, "C1=90; C2=6; CO2=4"), 1)
        331.5
    """
@overload
def gerg_enthalpy(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_enthalpy(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_enthalpy(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_cp(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Isobaric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by GERG-2008.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in Btu/(lbmol °R), unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_cp
        >>> round(gerg_cp(3000, 200, "C1=90; C2=6; CO2=4"), 2)
        12.76
    """
@overload
def gerg_cp(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_cp(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_cp(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_cv(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Isochoric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by GERG-2008.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in Btu/(lbmol °R), unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_cv
        >>> round(gerg_cv(3000, 200, "C1=90; C2=6; CO2=4"), 3)
        8.009
    """
@overload
def gerg_cv(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_cv(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_cv(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_jt(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Joule-Thomson coefficient (°F/psi, or the temperature unit per the pressure unit) by GERG-2008.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in °F/psi, unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_jt
        >>> round(gerg_jt(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01754
    """
@overload
def gerg_jt(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_jt(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_jt(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gerg_sound(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Speed of sound (ft/s; m/s with a metric pressure unit) by GERG-2008.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in ft/s, unless units says otherwise.

    Range:
        60 to 700 K; 0 to 700 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Kunz and Wagner (2012), ISO 20765-2.

    Example:
        >>> from xl_gasvisc import gerg_sound
        >>> round(gerg_sound(3000, 200, "C1=90; C2=6; CO2=4"))
        1694
    """
@overload
def gerg_sound(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_sound(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gerg_sound(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def gas_pseudop(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Real-gas pseudopressure from zero pressure (psia²/cP, or in the units named), from GAS_VISC and GERG_Z.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in psia2/cP, unless units says otherwise.

    Range:
        200 to 500 K; 0 to 1000 bara; up to 25 % of cuts and rings, and 10 % beyond decane.

    Source:
        Our own model: residual entropy scaling on GERG-2008, fitted to pure fluids only.

    Example:
        >>> from xl_gasvisc import gas_pseudop
        >>> round(gas_pseudop(3000, 200, "C1=90; C2=6; CO2=4"), -5)
        585500000.0
    """
@overload
def gas_pseudop(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gas_pseudop(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gas_pseudop(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

def gas_table(p: Values, t: Values, composition: Values | Composition, units: str | None = None,
    options: str | None = None) -> Rows:
    """The whole property table. A header, then for each state: p, t, Z, viscosity, density, Bg, cg, pseudopressure,
    phase and status. Below the dew point, the values are the equilibrium gas's.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, or text such as "C1=90; C2=6; CO2=4", or the gas gravity (air = 1).
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: method=gerg|bns|dak (a gravity's default is bns); co2=, h2s=, n2=, h2= (with a
            gravity); and PVT_TUNE's text, or psat= (a measured saturation pressure) with at= and kind=.

    Returns:
        Rows: a header that names each column's unit, then one row a state.

    Range:
        That of the method's Z and viscosity: GERG_Z and GAS_VISC, BNS_Z and BNS_VISC, or DAK_Z and LGE_VISC.

    Source:
        See those functions. The phases are those of the PVT_ functions.

    Example:
        >>> from xl_gasvisc import gas_table
        >>> header, row = gas_table(3000, 200, "C1=90; C2=6; CO2=4")
        >>> header[3], round(row[3], 5), row[-2:]
        ('Viscosity (cP)', 0.01916, ['gas', 'OK'])
    """

@overload
def bns_z(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Z-factor by the BNS method, for sweet, sour, CO2-rich and hydrogen-rich gas.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It has no unit.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_z
        >>> round(bns_z(3000, 200, 0.7, co2=0.05), 4)
        0.8872
    """
@overload
def bns_z(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_z(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_z(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_z(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_visc(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Gas viscosity (cP) by the BNS method. The choice when only the gravity and the inerts are known.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_visc
        >>> round(bns_visc(3000, 200, 0.7, co2=0.05), 5)
        0.02016
    """
@overload
def bns_visc(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_visc(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_visc(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_visc(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_density(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Gas density (lb/ft3; kg/m3 with a metric pressure unit) by the BNS method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in lb/ft3, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_density
        >>> round(bns_density(3000, 200, 0.7, co2=0.05), 3)
        9.686
    """
@overload
def bns_density(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_density(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_density(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_density(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_bg(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Gas formation volume factor by the BNS method: volume per standard volume (60 °F and 14.696 psia; 15 °C and 1
    atm with a metric pressure unit; or psc= and tsc= in units).

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in ft3/scf, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_bg
        >>> round(bns_bg(3000, 200, 0.7, co2=0.05), 6)
        0.005517
    """
@overload
def bns_bg(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_bg(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_bg(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_bg(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_cg(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Isothermal gas compressibility (1/psi, or per the pressure unit) by the BNS method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in 1/psi, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_cg
        >>> round(bns_cg(3000, 200, 0.7, co2=0.05), 7)
        0.0002997
    """
@overload
def bns_cg(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cg(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cg(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cg(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_pseudop(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Real-gas pseudopressure from zero pressure (psia²/cP, or in the units named) by the BNS method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in psia2/cP, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_pseudop
        >>> round(bns_pseudop(3000, 200, 0.7, co2=0.05), -5)
        598100000.0
    """
@overload
def bns_pseudop(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_pseudop(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_pseudop(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_pseudop(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_enthalpy(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Enthalpy (Btu/lbmol; kJ/kmol with a metric pressure unit) by the BNS method, zero at 60 °F and 14.696 psia.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in Btu/lbmol, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_enthalpy
        >>> round(bns_enthalpy(3000, 200, 0.7, co2=0.05), 1)
        206.0
    """
@overload
def bns_enthalpy(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_enthalpy(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_enthalpy(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_enthalpy(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_cp(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Isobaric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by the BNS method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in Btu/(lbmol °R), unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_cp
        >>> round(bns_cp(3000, 200, 0.7, co2=0.05), 2)
        13.64
    """
@overload
def bns_cp(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cp(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cp(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cp(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_cv(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Isochoric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by the BNS method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in Btu/(lbmol °R), unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_cv
        >>> round(bns_cv(3000, 200, 0.7, co2=0.05), 3)
        8.63
    """
@overload
def bns_cv(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cv(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cv(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_cv(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

@overload
def bns_jt(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, ag: Scalar | None = None) -> float:
    """Joule-Thomson coefficient (°F/psi, or the temperature unit per the pressure unit) by the BNS method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        A float, or an array for several states or gases. It is in °F/psi, unless units says otherwise.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_jt
        >>> round(bns_jt(3000, 200, 0.7, co2=0.05), 5)
        0.01701
    """
@overload
def bns_jt(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_jt(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_jt(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> Floats: ...
@overload
def bns_jt(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    ag: Values | None = None) -> float | Floats: ...

def bns_steps(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None, ag: Values | None = None) -> Rows:
    """The intermediate values of the BNS method for one state, as rows of label, value and unit.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        ag: TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65.

    Returns:
        Rows of label, value and unit.

    Range:
        283 to 422 K; 1 to 1034 bara.

    Source:
        Burgoyne, Nielsen and Stanko (2025), SPE-229932-MS.

    Example:
        >>> from xl_gasvisc import bns_steps
        >>> label, value, unit = bns_steps(3000, 200, 0.7)[11]
        >>> label, round(value, 1), unit
        ('Hydrocarbon Tc', 387.0, '°R')
    """

@overload
def dak_z(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, options: str | None = None) -> float:
    """Z-factor by Dranchuk and Abou-Kassem's fit to the Standing-Katz chart.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: critical=sutton|piper. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It has no unit.

    Range:
        Tr 1.05 to 3 and pr up to 30; at most 1 % of H2 and He.

    Source:
        Dranchuk and Abou-Kassem (1975); Sutton (1985) with Wichert and Aziz (1972), or Piper, McCain and Corredor
        (1993).

    Example:
        >>> from xl_gasvisc import dak_z
        >>> round(dak_z(3000, 200, 0.7, co2=0.05), 4)
        0.899
    """
@overload
def dak_z(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def dak_z(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def dak_z(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def dak_z(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def hy_z(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, options: str | None = None) -> float:
    """Z-factor by Hall and Yarborough's fit to the Standing-Katz chart.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: critical=sutton|piper. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It has no unit.

    Range:
        Tr 1.05 to 3 and pr up to 15; at most 1 % of H2 and He.

    Source:
        Hall and Yarborough (1973); pseudo-critical properties as for DAK_Z.

    Example:
        >>> from xl_gasvisc import hy_z
        >>> round(hy_z(3000, 200, 0.7, co2=0.05), 4)
        0.8969
    """
@overload
def hy_z(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def hy_z(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def hy_z(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def hy_z(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def lge_visc(p: Scalar, t: Scalar, gas: Scalar | OneGas, co2: Scalar | None = None, h2s: Scalar | None = None,
    n2: Scalar | None = None, h2: Scalar | None = None, units: str | None = None, options: str | None = None,
    z: Scalar | None = None) -> float:
    """Viscosity (cP) of sweet natural gas by Lee, Gonzalez and Eakin, from the given Z or a calculated one.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        gas: The gravity of the whole gas (air = 1), or a composition.
        co2: Mole fraction of CO2, 0 to 1. Leave it out with a composition.
        h2s: Mole fraction of H2S, 0 to 1. Leave it out with a composition.
        n2: Mole fraction of N2, 0 to 1. Leave it out with a composition.
        h2: Mole fraction of H2, 0 to 1. Leave it out with a composition.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: z=dak|hy|bns; critical=sutton|piper. The first of several words is the default.
        z: A Z-factor to use in place of the calculated one.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        311 to 444 K; 6.895 to 551.6 bara; sweet gas.

    Source:
        Lee, Gonzalez and Eakin (1966).

    Example:
        >>> from xl_gasvisc import lge_visc
        >>> round(lge_visc(3000, 200, 0.7), 5)
        0.02057
    """
@overload
def lge_visc(p: Vector, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> Floats: ...
@overload
def lge_visc(p: Values, t: Vector, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> Floats: ...
@overload
def lge_visc(p: Values, t: Values, gas: Floats, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> Floats: ...
@overload
def lge_visc(p: Values, t: Values, gas: Values | Composition, co2: Values | None = None, h2s: Values | None = None,
    n2: Values | None = None, h2: Values | None = None, units: str | None = None, options: str | None = None,
    z: Values | None = None) -> float | Floats: ...

@overload
def pedersen_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Viscosity (cP) of a gas, condensate or oil by Pedersen's corresponding states.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: reference=hanley|coolprop; fluid=text; phase=auto|gas|liquid; mw_factor=0 to 20;
            mw_exponent=0.5 to 1.5. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        While the methane reference stays within 60 to 1000 K and below 1000 bar.

    Source:
        Pedersen, Fredenslund, Christensen and Thomassen (1984); Pedersen and Fredenslund (1987).

    Example:
        >>> from xl_gasvisc import pedersen_visc
        >>> round(pedersen_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01953
    """
@overload
def pedersen_visc(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def pedersen_visc(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def pedersen_visc(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

def pedersen_steps(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Rows:
    """The intermediate values of Pedersen's method for one state, as rows of label, value and unit.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: reference=hanley|coolprop; fluid=text; phase=auto|gas|liquid; mw_factor=0 to 20;
            mw_exponent=0.5 to 1.5. The first of several words is the default.

    Returns:
        Rows of label, value and unit.

    Range:
        While the methane reference stays within 60 to 1000 K and below 1000 bar.

    Source:
        Pedersen, Fredenslund, Christensen and Thomassen (1984); Pedersen and Fredenslund (1987).

    Example:
        >>> from xl_gasvisc import pedersen_steps
        >>> label, value, unit = pedersen_steps(3000, 200, "C1=90; C2=6; CO2=4")[2]
        >>> label, round(value, 1), unit
        ('Mixture Tc', 363.8, '°R')
    """

@overload
def lbc_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None,
    density: Scalar | None = None) -> float:
    """Viscosity (cP) by Lohrenz, Bray and Clark, as reservoir simulators have it. Tune it for oils. The SBWR density
    is in part a reconstruction.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: eos=srk|sbwr; phase=auto|gas|liquid; vc_factor=0.3 to 2; dense_factor=0.2 to 10.
            The first of several words is the default.
        density: A measured density to use in place of the calculated one: lb/ft3, or kg/m3 with a metric pressure
            unit.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 1000 K; 0 to 1000 bara; reduced density up to 3.

    Source:
        Lohrenz, Bray and Clark (1964); Peneloux, Rauzy and Freze (1982); Soave (1995), in part reconstructed.

    Example:
        >>> from xl_gasvisc import lbc_visc
        >>> round(lbc_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01896
    """
@overload
def lbc_visc(p: Vector, t: Values, composition: Composition, units: str | None = None, options: str | None = None,
    density: Values | None = None) -> Floats: ...
@overload
def lbc_visc(p: Values, t: Vector, composition: Composition, units: str | None = None, options: str | None = None,
    density: Values | None = None) -> Floats: ...
@overload
def lbc_visc(p: Values, t: Values, composition: Composition, units: str | None = None, options: str | None = None,
    density: Values | None = None) -> float | Floats: ...

@overload
def labo_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None,
    density: Scalar | None = None) -> float:
    """Viscosity (cP) by LABO: the Lohrenz-Bray-Clark form, refitted for Lee-Kesler density.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.
        density: A measured density to use in place of the calculated one: lb/ft3, or kg/m3 with a metric pressure
            unit.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 1000 K; 0 to 1000 bara; Tr 0.3 to 4, pr up to 10, reduced density up to 3.

    Source:
        Et-Tahir (1993); Lee and Kesler (1975).

    Example:
        >>> from xl_gasvisc import labo_visc
        >>> round(labo_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01895
    """
@overload
def labo_visc(p: Vector, t: Values, composition: Composition, units: str | None = None, options: str | None = None,
    density: Values | None = None) -> Floats: ...
@overload
def labo_visc(p: Values, t: Vector, composition: Composition, units: str | None = None, options: str | None = None,
    density: Values | None = None) -> Floats: ...
@overload
def labo_visc(p: Values, t: Values, composition: Composition, units: str | None = None, options: str | None = None,
    density: Values | None = None) -> float | Floats: ...

@overload
def cs2_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Viscosity (cP) of a liquid or oil by corresponding states with methane and n-decane. A reconstruction of the
    published method.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 670 K; 0 to 1000 bara; liquids and oils.

    Source:
        Reconstructed after Aasberg-Petersen, Knudsen and Fredenslund (1991); Adachi, Lu and Sugie (1983).

    Example:
        >>> from xl_gasvisc import cs2_visc
        >>> round(cs2_visc(3000, 200, "n-octane"), 4)
        0.3281
    """
@overload
def cs2_visc(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def cs2_visc(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def cs2_visc(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def prvis_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Viscosity (cP) by Guo's Peng-Robinson-shaped equation. In part a reconstruction.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 670 K; 0 to 1000 bara; dense fluids and light gases; no H2, He or water.

    Source:
        Guo, Wang, Rong and Guo (1997), in part reconstructed.

    Example:
        >>> from xl_gasvisc import prvis_visc
        >>> round(prvis_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01972
    """
@overload
def prvis_visc(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def prvis_visc(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def prvis_visc(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def friction_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Viscosity (cP) of a gas, condensate or oil by friction theory. Use form=light for hydrogen blends.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: eos=pr|srk; form=general|light; phase=auto|gas|liquid; kc=0.1 to 200. The first
            of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 1000 K; 0 to 1000 bara.

    Source:
        Quinones-Cisneros, Zeberg-Mikkelsen and Stenby (2001). The constants of H2S and toluene, and the light-gas
        ones of N2, Ar and O2, are our own fits.

    Example:
        >>> from xl_gasvisc import friction_visc
        >>> round(friction_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01813
    """
@overload
def friction_visc(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def friction_visc(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def friction_visc(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def dilute_visc(t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """Viscosity (cP) of a gas at low pressure, about 1 atm or less.

    Args:
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: method=chung|stiel-thodos; mixing=wilke|herning-zipperer. The first of several
            words is the default.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        110 to 1000 K.

    Source:
        Chung, Ajlan, Lee and Starling (1988); Stiel and Thodos (1961); Wilke (1950); Herning and Zipperer (1936).

    Example:
        >>> from xl_gasvisc import dilute_visc
        >>> round(dilute_visc(200, "C1=90; C2=6; CO2=4"), 5)
        0.01344
    """
@overload
def dilute_visc(t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def dilute_visc(t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def freevolume_visc(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Viscosity (cP) by the free-volume model of Allal, Boned and Baylaucq, with parameters of our own fit.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: phase=auto|gas|liquid. The first of several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in cP, unless units says otherwise.

    Range:
        200 to 500 K; 0 to 1000 bara; up to 25 % of cuts and rings, and 10 % beyond decane; blends up to 10 % of
        hydrogen.

    Source:
        Allal, Boned and Baylaucq (2001); Polishuk and Yitzhak (2014). The parameters are our own fit to pure
        fluids.

    Example:
        >>> from xl_gasvisc import freevolume_visc
        >>> round(freevolume_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
        0.01874
    """
@overload
def freevolume_visc(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def freevolume_visc(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def freevolume_visc(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def eos_density(p: Scalar, t: Scalar, composition: OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """Density (lb/ft3; kg/m3 with a metric pressure unit) by the equation of state that eos= names.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: eos=peneloux|srk|pr|prsv|sbwr|lee-kesler; phase=auto|gas|liquid. The first of
            several words is the default.

    Returns:
        A float, or an array for several states or gases. It is in lb/ft3, unless units says otherwise.

    Range:
        90 to 1000 K; 0 to 1000 bara.

    Source:
        Soave (1972); Peneloux, Rauzy and Freze (1982); Peng and Robinson (1976); Stryjek and Vera (1986), with
        kappa1 = 0; Soave (1995), in part reconstructed; Lee and Kesler (1975).

    Example:
        >>> from xl_gasvisc import eos_density
        >>> round(eos_density(3000, 200, "C1=90; C2=6; CO2=4", options="eos=pr"), 3)
        8.482
    """
@overload
def eos_density(p: Vector, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def eos_density(p: Values, t: Vector, composition: Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def eos_density(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

@overload
def pvt_psat(t: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """The upper saturation pressure, dew or bubble, by Peng-Robinson. It is only an estimate until psat= matches a
    measured one.

    Args:
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble.

    Returns:
        The pressure in psia, or as units says: a float, or an array for several temperatures.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_psat
        >>> round(pvt_psat(200, "C1=80; C2=9; C3=5; C7+[153,0.81]=6", options="psat=5600; at=267"))
        5690
    """
@overload
def pvt_psat(t: Vector, composition: Composition, units: str | None = None, options: str | None = None) -> Floats: ...
@overload
def pvt_psat(t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

def pvt_phase(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Rows:
    """The equilibrium gas at one state, or with show=liquid the liquid, as a table that any function takes as its
    composition.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble; show=gas|liquid.

    Returns:
        Rows: a header, then each component with its mole fraction.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_phase
        >>> header, first, *others = pvt_phase(3000, 267, "C1=80; C2=9; C3=5; C7+[153,0.81]=6")
        >>> first[0], round(first[1], 3)
        ('C1', 0.827)
    """

def pvt_cce(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Rows:
    """Constant composition expansion at one temperature. A header, then for each pressure the relative volume, liquid
    dropout, gas fraction, and each phase's density and viscosity.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble; liquid=auto|pedersen|friction|lbc|labo|cs2|prvis|freevolume, with its tuned
            options.

    Returns:
        Rows: a header that names each column's unit, then one row a pressure.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_cce
        >>> header, row = pvt_cce(3000, 267, "C1=80; C2=9; C3=5; C7+[153,0.81]=6", options="psat=5600")
        >>> header[2], round(row[2], 1)
        ('Liquid (% of saturation volume)', 10.7)
    """

def pvt_cvd(p: Values, t: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> Rows:
    """Constant volume depletion at one temperature, over falling pressures. A header, then for each stage the moles
    produced, liquid dropout, gas and two-phase Z, gas gravity, and viscosities.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble; liquid=auto|pedersen|friction|lbc|labo|cs2|prvis|freevolume, with its tuned
            options; show=gas (the stages' gases).

    Returns:
        Rows: a header that names each column's unit, then one row a stage.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_cvd
        >>> header, *rows = pvt_cvd([4000, 3000], 267, "C1=80; C2=9; C3=5; C7+[153,0.81]=6", options="psat=5600")
        >>> header[1], round(rows[-1][1], 1)
        ('Produced (cumulative mol %)', 37.0)
    """

def pvt_envelope(composition: Composition, units: str | None = None, options: str | None = None) -> Rows:
    """The phase envelope by Peng-Robinson. A header, then temperature, pressure and dew or bubble, in order along the
    curve.

    Args:
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble.

    Returns:
        Rows: a header, then up to 100 points in °F and psia, or as units says.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_envelope
        >>> header, *points = pvt_envelope("C1=80; C2=9; C3=5; C7+[153,0.81]=6")
        >>> header, points[0][2]
        (['t (°F)', 'p (psia)', 'Point'], 'dew')
    """

def pvt_points(composition: Composition, units: str | None = None, options: str | None = None) -> Rows:
    """The critical point, cricondentherm and cricondenbar by Peng-Robinson. A header, then each one's name,
    temperature and pressure, which are empty if the fluid has none.

    Args:
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble.

    Returns:
        Rows: a header, then the three points in °F and psia, or as units says.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_points
        >>> name, t, p = pvt_points("C1=80; C2=9; C3=5; C7+[153,0.81]=6")[3]
        >>> name, round(p)
        ('Cricondenbar', 5701)
    """

@overload
def pvt_tsat(p: Scalar, composition: OneGas, units: str | None = None, options: str | None = None) -> float:
    """The highest temperature with two phases at a pressure, by Peng-Robinson: a gas's hydrocarbon dew point. There is
    none above the cricondenbar.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by
            default t); kind=dew|bubble.

    Returns:
        The temperature in °F, or as units says: a float, or an array for several pressures.

    Range:
        Gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered.

    Source:
        Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own
        choice.

    Example:
        >>> from xl_gasvisc import pvt_tsat
        >>> round(pvt_tsat(40, "C1=85; C2=7; C3=4; nC4=2.5; nC5=1.5", "barg degC"), 1)
        18.3
    """
@overload
def pvt_tsat(p: Vector, composition: Composition, units: str | None = None, options: str | None = None) -> Floats: ...
@overload
def pvt_tsat(p: Values, composition: Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

def pvt_tune(t: Values, composition: Composition, cce: MeasuredTable, cvd: MeasuredTable | None = None,
    units: str | None = None, options: str | None = None) -> Rows:
    """Match a fluid to a measured expansion and depletion. Gives rows of label and value: first the options to pass to
    any PVT_ function, then each quantity's error before and after.

    Args:
        t: The temperature of the study: °F, unless units says otherwise.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        cce: A measured expansion, with headings: pressure, and any of relative volume, liquid %, Z and density.
        cvd: A measured depletion, with headings: pressure, and any of produced %, liquid %, gas Z, and so on.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: psat= (the measured saturation pressure, unless the tables show it); at= (its
            temperature, by default t); kind=dew|bubble; liquid=, which is passed on.

    Returns:
        Rows of label and value. Errors are mean absolute ones, and empty text for what was not measured.

    Range:
        One gas, condensate or oil, and its expansion and depletion at one temperature.

    Source:
        Peng and Robinson (1976). The five parameters, their bounds and the weights of the fit are our own choice.

    Example:
        >>> from xl_gasvisc import pvt_tune
        >>> gas = "C1=80; C2=9; C3=5; C7+[153,0.81]=6"
        >>> cvd = [["Pressure", "Liquid (%)"], [4500, 6.0], [3000, 9.5], [1500, 9.3]]
        >>> tuned = dict(pvt_tune(267, gas, None, cvd, options="psat=5600"))
        >>> from xl_gasvisc import pvt_cvd
        >>> round(pvt_cvd([4500, 3000], 267, gas, options=tuned["Options"])[2][2], 1)
        9.6
    """

def pvt_report(part: str, settings: Values, composition: Composition, pressures: Values | None = None,
    depletion: Values | None = None, stages: Values | None = None, viscosities: Values | None = None) -> Rows:
    """One block of the PVT report, ready to print. It serves the report workbook: in a sheet of your own, use
    GAS_TABLE and the other PVT_ functions.

    Args:
        part: Which block of the report, such as "properties", "cce", "cvd" or "sample".
        settings: Rows of a name and its value, or text such as "t=280; dew=6764.7". Names are without in_.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        pressures: Up to 40 rows: a pressure, and any measured relative volume, liquid % and gas Z.
        depletion: Up to 12 columns: a pressure, over any measured moles produced %, liquid % and gas Z.
        stages: Each stage's measured gas: names, and a column of amounts each, under one row of headings.
        viscosities: Up to 30 rows: a pressure, and the measured viscosity in cP.

    Returns:
        Rows of a fixed size for each part, filled up with empty text.

    Range:
        That of the method's Z and viscosity: GERG_Z and GAS_VISC, BNS_Z and BNS_VISC, or DAK_Z and LGE_VISC.

    Source:
        See those functions. The phases are those of the PVT_ functions.

    Example:
        >>> from xl_gasvisc import pvt_report
        >>> headings, row, *spare = pvt_report("properties", "t=200", "C1=90; C2=6; CO2=4", 3000)
        >>> headings[1], round(row[1], 4)
        ('Z-factor', 0.9231)
    """

def visc_compare(p: Values, t: Values, composition: Composition, units: str | None = None,
    measured: Values | None = None, models: str | None = None) -> Rows:
    """Viscosity models side by side: a header row, then p, t and one column a model for each state. With measured
    values, closing rows of AAD and bias.

    Args:
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        measured: Measured viscosities, one a state: cP, unless units says otherwise. Blanks are skipped.
        models: The models to compare, such as "GAS; PEDERSEN; FREEVOLUME", or "all". Default: the usual ten.

    Returns:
        Rows, with viscosities in cP, or as units says. AAD and bias are in percent.

    Range:
        That of each model used.

    Source:
        See each model's own function.

    Example:
        >>> from xl_gasvisc import visc_compare
        >>> header, row = visc_compare(3000, 200, "C1=90; C2=6; CO2=4", models="GAS; PEDERSEN")
        >>> header[3], round(row[3], 4)
        ('PEDERSEN_VISC', 0.0195)
    """

def visc_tune(model: str, p: Values, t: Values, composition: Composition, measured: Values, units: str | None = None,
    options: str | None = None) -> Rows:
    """Match a model to measured viscosities. Gives rows of label and value: first the options to pass to that model's
    function, then the AAD before and after.

    Args:
        model: The model to tune: "FRICTION", "LBC" or "PEDERSEN".
        p: Pressure: psia, unless units says otherwise. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        measured: Measured viscosities, one a state: cP, unless units says otherwise. Blanks are skipped.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: That model's options; any that are tuned give the starting values. For an oil's measurements below
            its bubble point, also psat= (that pressure) and at= (its temperature, by default t).

    Returns:
        Rows of label and value. AAD and bias are in percent.

    Range:
        That of each model used.

    Source:
        See each model's own function.

    Example:
        >>> from xl_gasvisc import visc_tune
        >>> tuned = dict(visc_tune("FRICTION", 4000, 200, "C1=40; C7+[220,0.85]=60", measured=1.2))
        >>> from xl_gasvisc import friction_visc
        >>> round(friction_visc(4000, 200, "C1=40; C7+[220,0.85]=60", options=tuned["Options"]), 2)
        1.2
    """

@overload
def gas_sg(composition: OneGas) -> float:
    """Gas gravity (air = 1) of a composition: its molar mass over 28.97.

    Args:
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".

    Returns:
        The gravity, which has no unit: a float, or an array for several gases.

    Range:
        Any composition.

    Source:
        Our table of components, and correlations for cuts and plus fractions.

    Example:
        >>> from xl_gasvisc import gas_sg
        >>> round(gas_sg("C1=90; C2=6; CO2=4"), 4)
        0.6214
    """
@overload
def gas_sg(composition: Composition) -> float | Floats: ...

def gas_summary(composition: Composition, units: str | None = None) -> Rows:
    """Molar mass, gravity, heating values, Wobbe index and pseudo-critical constants of a gas, as rows of label, value
    and unit.

    Args:
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.

    Returns:
        Rows of label, value and unit. Heating values are in Btu/scf, or MJ/m3 with a metric pressure unit.

    Range:
        Any composition; heating values are those of the dry, ideal gas at standard conditions.

    Source:
        Heats of combustion from formation enthalpies, and our own fit for cuts; Kay's rule for pseudo-critical
        constants.

    Example:
        >>> from xl_gasvisc import gas_summary
        >>> label, value, unit = gas_summary("C1=90; C2=6; CO2=4")[2]
        >>> label, round(value), unit
        ('Gross heating value', 1015, 'Btu/scf')
    """

def gas_mix(composition: Composition, other: Composition, ratio: Values, units: str | None = None,
    options: str | None = None) -> Rows:
    """Blend two gases, or recombine a separator's gas and liquid at a GOR. Gives a table that any function takes as
    its composition, with one gas for each ratio.

    Args:
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        other: The gas or liquid to mix in: a composition, in any form that the first may have.
        ratio: The mole fraction of other, 0 to 1, or its mass fraction with by=mass. With by=gor, scf per barrel of
            separator liquid (Sm3/m3 with a metric pressure unit). A cell, a row or a column.
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: by=mole|mass|gor (what ratio is); with by=gor, density= (the liquid's at the
            separator: lb/ft3, kg/m3 with a metric pressure unit, or with its own unit, as in density=0.68 g/cm3).

    Returns:
        Rows: a header, then each component with its mole fraction. A column of ratios gives one gas a row.

    Range:
        Any two compositions.

    Source:
        A balance of moles and mass. Where the plus fractions differ, Pedersen's split brings them to the same cuts.

    Example:
        >>> from xl_gasvisc import gas_mix
        >>> header, *rows = gas_mix("C1=90; C2=10", "H2", 0.2)
        >>> [(row[0], round(row[1], 2)) for row in rows]
        [('C1', 0.72), ('C2', 0.08), ('H2', 0.2)]
    """

@overload
def gas_pressure(p_over_z: Scalar, t: Scalar, composition: Scalar | OneGas, units: str | None = None,
    options: str | None = None) -> float:
    """The pressure at which a gas has this p/Z, for material balance. p/Z is always absolute, and the result is gauge
    if units names a gauge unit.

    Args:
        p_over_z: Absolute pressure over Z: psia, unless units says otherwise. Never gauge. A cell or a range.
        t: Temperature: °F, unless units says otherwise. A cell or a range.
        composition: Components and amounts, or text such as "C1=90; C2=6; CO2=4", or the gas gravity (air = 1).
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: method=gerg|bns|dak (a gravity's default is bns); co2=, h2s=, n2=, h2= (with a
            gravity).

    Returns:
        The pressure in psia, or as units says: a float, or an array for several states.

    Range:
        That of the method's Z: GERG_Z, BNS_Z or DAK_Z.

    Source:
        See those functions.

    Example:
        >>> from xl_gasvisc import gas_pressure
        >>> round(gas_pressure(3250, 200, "C1=90; C2=6; CO2=4"))
        3000
    """
@overload
def gas_pressure(p_over_z: Vector, t: Values, composition: Values | Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gas_pressure(p_over_z: Values, t: Vector, composition: Values | Composition, units: str | None = None,
    options: str | None = None) -> Floats: ...
@overload
def gas_pressure(p_over_z: Values, t: Values, composition: Values | Composition, units: str | None = None,
    options: str | None = None) -> float | Floats: ...

def gas_deck(p: Values, t: Values, composition: Values | Composition, units: str | None = None,
    options: str | None = None) -> Rows:
    """PVT tables for a reservoir simulator, as a column of lines in Eclipse format: PVDG, or for a condensate PVTG and
    PVTO, and DENSITY. In FIELD units, or METRIC with a metric pressure unit.

    Args:
        p: The table's pressures, in any order: psia, unless units says otherwise. A range of up to 200.
        t: The reservoir's temperature: °F, unless units says otherwise.
        composition: Components and amounts, or text such as "C1=90; C2=6; CO2=4", or the gas gravity (air = 1).
        units: Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP.
        options: Text with any of: GAS_TABLE's and PVT_CVD's options, such as method=, psat= or PVT_TUNE's text;
            psep= and tsep= (a separator before the stock tank), psep2= and tsep2= (a second); keyword=pvdg (a
            condensate as a dry gas); pvto=trim.

    Returns:
        Rows of one text each, which are the lines of the file.

    Range:
        Dry gases, wet gases and condensates, within the range of GAS_TABLE's method.

    Source:
        GAS_TABLE for a dry gas. For a condensate, Whitson and Torp (1983), on the depletion of PVT_CVD.

    Example:
        >>> from xl_gasvisc import gas_deck
        >>> lines = [line for [line] in gas_deck([1000, 2000, 3000], 200, "C1=90; C2=6; CO2=4")]
        >>> [line for line in lines if line.isalpha()]
        ['PVDG', 'DENSITY']
    """

def gas_composition(composition: Composition, options: str | None = None) -> Rows:
    """How a composition was read: each name as typed, its component, mole fraction, MW, Tc, Pc and omega, and then the
    basis and the total found.

    Args:
        composition: Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4".
        options: Text with any of: show=table (to pass to any function) or roles (of each number); basis=mole|mass;
            column=N (of the amounts); lumps=N (plus-fraction groups); eos=srk|pr; units=bara K.

    Returns:
        Rows: a header that names the units, one row a component, and the total.

    Range:
        Any composition.

    Source:
        Our table of components, and correlations for cuts and plus fractions.

    Example:
        >>> from xl_gasvisc import gas_composition
        >>> gas_composition("Methane=90; CO2=10")[1][:3]
        ['Methane', 'C1', 0.9]
    """

@overload
def gas_check(name: _GivesNumbers, arg1: Scalar | OneGas | None = None, arg2: Scalar | OneGas | None = None,
    arg3: Scalar | OneGas | None = None, arg4: Scalar | OneGas | None = None, arg5: Scalar | OneGas | None = None,
    arg6: Scalar | OneGas | None = None, arg7: Scalar | OneGas | None = None, arg8: Scalar | OneGas | None = None,
    arg9: Scalar | OneGas | None = None, arg10: Scalar | OneGas | None = None) -> str:
    """Whether to trust another function's numbers, cell for cell: OK, a warning (two phases, liquid, out of range, an
    estimate) or the reason for an error. Give the function's name, then its arguments.

    Args:
        name: The function to check, such as "BNS_VISC".
        arg1: Argument 1 of that function.
        arg2: Argument 2 of that function.
        arg3: Argument 3 of that function.
        arg4: Argument 4 of that function.
        arg5: Argument 5 of that function.
        arg6: Argument 6 of that function.
        arg7: Argument 7 of that function.
        arg8: Argument 8 of that function.
        arg9: Argument 9 of that function.
        arg10: Argument 10 of that function.

    Returns:
        Text, or a list of texts in the shape of that function's result.

    Range:
        Any call of another function.

    Source:
        That function's stated range, and our own checks.

    Example:
        >>> from xl_gasvisc import gas_check
        >>> gas_check("BNS_Z", 3000, 200, 0.7)
        'OK'
    """
@overload
def gas_check(name: str, arg1: Values | Composition | None = None, arg2: Values | Composition | None = None,
    arg3: Values | Composition | None = None, arg4: Values | Composition | None = None,
    arg5: Values | Composition | None = None, arg6: Values | Composition | None = None,
    arg7: Values | Composition | None = None, arg8: Values | Composition | None = None,
    arg9: Values | Composition | None = None,
    arg10: Values | Composition | None = None) -> str | list[str] | list[list[str]]: ...

@overload
def gas_status(name: _GivesNumbers, arg1: Scalar | OneGas | None = None, arg2: Scalar | OneGas | None = None,
    arg3: Scalar | OneGas | None = None, arg4: Scalar | OneGas | None = None, arg5: Scalar | OneGas | None = None,
    arg6: Scalar | OneGas | None = None, arg7: Scalar | OneGas | None = None, arg8: Scalar | OneGas | None = None,
    arg9: Scalar | OneGas | None = None, arg10: Scalar | OneGas | None = None) -> str:
    """The gravest matter with each of another function's numbers: OK, check input, out of range, inaccurate, liquid,
    two-phase or error. Routine estimates are OK. Give the function's name, then its arguments. GAS_CHECK says why.

    Args:
        name: The function to check, such as "BNS_VISC".
        arg1: Argument 1 of that function.
        arg2: Argument 2 of that function.
        arg3: Argument 3 of that function.
        arg4: Argument 4 of that function.
        arg5: Argument 5 of that function.
        arg6: Argument 6 of that function.
        arg7: Argument 7 of that function.
        arg8: Argument 8 of that function.
        arg9: Argument 9 of that function.
        arg10: Argument 10 of that function.

    Returns:
        One of those words, or a list of them in the shape of that function's result.

    Range:
        Any call of another function.

    Source:
        That function's stated range, and our own checks.

    Example:
        >>> from xl_gasvisc import gas_status
        >>> gas_status("GAS_VISC", [500, 5000], 100, "C1=80; nC5=20")
        ['two-phase', 'OK']
    """
@overload
def gas_status(name: str, arg1: Values | Composition | None = None, arg2: Values | Composition | None = None,
    arg3: Values | Composition | None = None, arg4: Values | Composition | None = None,
    arg5: Values | Composition | None = None, arg6: Values | Composition | None = None,
    arg7: Values | Composition | None = None, arg8: Values | Composition | None = None,
    arg9: Values | Composition | None = None,
    arg10: Values | Composition | None = None) -> str | list[str] | list[list[str]]: ...

def gas_version(watched: Values | None = None) -> Rows:
    """The name and version of the software that calculates, as text for a report.

    Args:
        watched: Any cells, such as a result. They are not read, but a change in them refreshes the version.

    Returns:
        One row of one text.

    Range:
        None, since nothing is calculated.

    Source:
        The installed package.

    Example:
        >>> from xl_gasvisc import gas_version
        >>> gas_version()[0][0].startswith("xl-gasvisc ")
        True
    """
