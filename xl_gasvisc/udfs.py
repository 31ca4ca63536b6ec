"""The spreadsheet functions. The add-ins, the wizard's help, the Python API and the reference all follow this list.

Each takes what xlwings delivers raw and returns a list of rows, with an error as its text. Names, argument order and
defaults are permanent. The first paragraph of a docstring is the wizard's help, and must fit in 255 characters.

The rest of a docstring is for Python's help() and the type stub: an example, which calls the function's Python twin,
and before it a "Returns:" paragraph, unless the result is simply the model's quantity.
"""

from typing import Any

from .exit_hook import sparing_excel

with sparing_excel():
    import xlwings as xw

from .answers import deck, describe, envelope, gas_mix, gas_pressure, gas_table, pvt, pvt_tune, report, scopes, stages
from .answers.calls import (
    at_low_pressure,
    at_standard_conditions,
    by_composition,
    by_gravity,
    gas_states,
    mix_states,
    show_steps,
    with_given_density,
    with_given_z,
)
from .answers.check import Check
from .answers.compare import Comparison
from .answers.forms import Answer, Table
from .answers.functions import FUNCTIONS as FUNCTIONS
from .answers.functions import cell_function
from .answers.summary import summary
from .answers.tune import tune
from .answers.verdicts import as_status, in_words
from .eos import bns, bns_thermal, dak, densities, hall_yarborough
from .eos.gerg import properties as gerg_properties
from .version import __version__
from .viscosity import bns as bns_viscosity
from .viscosity import (
    cs2,
    dilute,
    free_volume,
    friction,
    gas_pseudopressure,
    gas_visc,
    labo,
    lbc,
    lge,
    pedersen,
    prvis,
    pseudopressure,
)

_MATCHING = (
    "PVT_TUNE's text, or any of: psat= (a measured saturation pressure); at= (its temperature, by default t); "
    "kind=dew|bubble"
)
_LIQUID = f"{_MATCHING}; liquid=auto|pedersen|friction|lbc|labo|cs2|prvis|freevolume, with its tuned options"
_METHOD = "Text with any of: method=gerg|bns|dak (a gravity's default is bns); co2=, h2s=, n2=, h2= (with a gravity)"
_GRAVITY_OR_COMPOSITION = 'Components and amounts, or text such as "C1=90; C2=6; CO2=4", or the gas gravity (air = 1)'

# fmt: off


@xw.func
@cell_function(gas_visc.MODEL)
def GAS_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None, z: Any = None) -> Answer:
    """Gas viscosity (cP) by our most accurate model, entropy scaling on GERG-2008. The first choice for any gas whose
    composition is known. A measured Z-factor, if given, sets the density.

    >>> round(gas_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01916
    """
    return with_given_z(gas_visc.MODEL, mix_states(p, t, composition, units), options, z)


@xw.func
@cell_function(gerg_properties.Z)
def GERG_Z(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Z-factor by GERG-2008, the reference equation for natural gas.

    >>> round(gerg_z(3000, 200, "C1=90; C2=6; CO2=4"), 4)
    0.9231
    """
    return by_composition(gerg_properties.Z, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.DENSITY)
def GERG_DENSITY(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Density (lb/ft3; kg/m3 with a metric pressure unit) by GERG-2008.

    >>> round(gerg_density(3000, 200, "C1=90; C2=6; CO2=4"), 3)
    8.265
    """
    return by_composition(gerg_properties.DENSITY, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.BG)
def GERG_BG(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Gas formation volume factor by GERG-2008: volume per standard volume (60 °F and 14.696 psia; 15 °C and 1 atm
    with a metric pressure unit; or psc= and tsc= in units).

    >>> round(gerg_bg(3000, 200, "C1=90; C2=6; CO2=4"), 6)
    0.00574
    """
    return at_standard_conditions(gerg_properties.BG, mix_states(p, t, composition, units), options)


@xw.func
@cell_function(gerg_properties.CG)
def GERG_CG(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Isothermal gas compressibility (1/psi, or per the pressure unit) by GERG-2008.

    >>> round(gerg_cg(3000, 200, "C1=90; C2=6; CO2=4"), 7)
    0.0003111
    """
    return by_composition(gerg_properties.CG, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.ENTHALPY)
def GERG_ENTHALPY(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Enthalpy (Btu/lbmol; kJ/kmol with a metric pressure unit) by GERG-2008, zero at 60 °F and 14.696 psia.

    >>> round(gerg_enthalpy(3000, 200, "C1=90; C2=6; CO2=4"), 1)
    331.5
    """
    return by_composition(gerg_properties.ENTHALPY, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.CP)
def GERG_CP(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Isobaric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by GERG-2008.

    >>> round(gerg_cp(3000, 200, "C1=90; C2=6; CO2=4"), 2)
    12.76
    """
    return by_composition(gerg_properties.CP, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.CV)
def GERG_CV(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Isochoric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by GERG-2008.

    >>> round(gerg_cv(3000, 200, "C1=90; C2=6; CO2=4"), 3)
    8.009
    """
    return by_composition(gerg_properties.CV, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.JT)
def GERG_JT(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Joule-Thomson coefficient (°F/psi, or the temperature unit per the pressure unit) by GERG-2008.

    >>> round(gerg_jt(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01754
    """
    return by_composition(gerg_properties.JT, p, t, composition, units, options)


@xw.func
@cell_function(gerg_properties.SOUND)
def GERG_SOUND(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Speed of sound (ft/s; m/s with a metric pressure unit) by GERG-2008.

    >>> round(gerg_sound(3000, 200, "C1=90; C2=6; CO2=4"))
    1694
    """
    return by_composition(gerg_properties.SOUND, p, t, composition, units, options)


@xw.func
@cell_function(gas_pseudopressure.MODEL)
def GAS_PSEUDOP(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Real-gas pseudopressure from zero pressure (psia²/cP, or in the units named), from GAS_VISC and GERG_Z.

    >>> round(gas_pseudop(3000, 200, "C1=90; C2=6; CO2=4"), -5)
    585500000.0
    """
    return by_composition(gas_pseudopressure.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.OF_EACH_METHOD, composition=_GRAVITY_OR_COMPOSITION,
               options=f"{_METHOD}; and PVT_TUNE's text, or psat= (a measured saturation pressure) with at= and kind=")
def GAS_TABLE(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The whole property table. A header, then for each state: p, t, Z, viscosity, density, Bg, cg, pseudopressure,
    phase and status. Below the dew point, the values are the equilibrium gas's.

    Returns: Rows: a header that names each column's unit, then one row a state.

    >>> header, row = gas_table(3000, 200, "C1=90; C2=6; CO2=4")
    >>> header[3], round(row[3], 5), row[-2:]
    ('Viscosity (cP)', 0.01916, ['gas', 'OK'])
    """
    return gas_table.table(p, t, composition, units, options)


@xw.func
@cell_function(bns.Z)
def BNS_Z(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
          units: Any = None, ag: Any = None) -> Answer:
    """Z-factor by the BNS method, for sweet, sour, CO2-rich and hydrogen-rich gas.

    >>> round(bns_z(3000, 200, 0.7, co2=0.05), 4)
    0.8872
    """
    return by_gravity(bns.Z, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns_viscosity.MODEL)
def BNS_VISC(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
             units: Any = None, ag: Any = None) -> Answer:
    """Gas viscosity (cP) by the BNS method. The choice when only the gravity and the inerts are known.

    >>> round(bns_visc(3000, 200, 0.7, co2=0.05), 5)
    0.02016
    """
    return by_gravity(bns_viscosity.MODEL, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns.DENSITY)
def BNS_DENSITY(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
                units: Any = None, ag: Any = None) -> Answer:
    """Gas density (lb/ft3; kg/m3 with a metric pressure unit) by the BNS method.

    >>> round(bns_density(3000, 200, 0.7, co2=0.05), 3)
    9.686
    """
    return by_gravity(bns.DENSITY, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns.BG)
def BNS_BG(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
           units: Any = None, ag: Any = None) -> Answer:
    """Gas formation volume factor by the BNS method: volume per standard volume (60 °F and 14.696 psia; 15 °C and
    1 atm with a metric pressure unit; or psc= and tsc= in units).

    >>> round(bns_bg(3000, 200, 0.7, co2=0.05), 6)
    0.005517
    """
    return at_standard_conditions(bns.BG, gas_states(p, t, gas, (co2, h2s, n2, h2), units, ag))


@xw.func
@cell_function(bns.CG)
def BNS_CG(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
           units: Any = None, ag: Any = None) -> Answer:
    """Isothermal gas compressibility (1/psi, or per the pressure unit) by the BNS method.

    >>> round(bns_cg(3000, 200, 0.7, co2=0.05), 7)
    0.0002997
    """
    return by_gravity(bns.CG, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(pseudopressure.MODEL)
def BNS_PSEUDOP(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
                units: Any = None, ag: Any = None) -> Answer:
    """Real-gas pseudopressure from zero pressure (psia²/cP, or in the units named) by the BNS method.

    >>> round(bns_pseudop(3000, 200, 0.7, co2=0.05), -5)
    598100000.0
    """
    return by_gravity(pseudopressure.MODEL, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns_thermal.ENTHALPY)
def BNS_ENTHALPY(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
                 units: Any = None, ag: Any = None) -> Answer:
    """Enthalpy (Btu/lbmol; kJ/kmol with a metric pressure unit) by the BNS method, zero at 60 °F and 14.696 psia.

    >>> round(bns_enthalpy(3000, 200, 0.7, co2=0.05), 1)
    206.0
    """
    return by_gravity(bns_thermal.ENTHALPY, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns_thermal.CP)
def BNS_CP(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
           units: Any = None, ag: Any = None) -> Answer:
    """Isobaric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by the BNS method.

    >>> round(bns_cp(3000, 200, 0.7, co2=0.05), 2)
    13.64
    """
    return by_gravity(bns_thermal.CP, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns_thermal.CV)
def BNS_CV(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
           units: Any = None, ag: Any = None) -> Answer:
    """Isochoric heat capacity (Btu/(lbmol °R); kJ/(kmol K) with a metric pressure unit) by the BNS method.

    >>> round(bns_cv(3000, 200, 0.7, co2=0.05), 3)
    8.63
    """
    return by_gravity(bns_thermal.CV, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns_thermal.JT)
def BNS_JT(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
           units: Any = None, ag: Any = None) -> Answer:
    """Joule-Thomson coefficient (°F/psi, or the temperature unit per the pressure unit) by the BNS method.

    >>> round(bns_jt(3000, 200, 0.7, co2=0.05), 5)
    0.01701
    """
    return by_gravity(bns_thermal.JT, p, t, gas, (co2, h2s, n2, h2), units, ag)


@xw.func
@cell_function(bns_viscosity.MODEL)
def BNS_STEPS(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
              units: Any = None, ag: Any = None) -> Answer:
    """The intermediate values of the BNS method for one state, as rows of label, value and unit.

    Returns: Rows of label, value and unit.

    >>> label, value, unit = bns_steps(3000, 200, 0.7)[11]
    >>> label, round(value, 1), unit
    ('Hydrocarbon Tc', 387.0, '°R')
    """
    return show_steps(bns_viscosity.MODEL, bns_viscosity.steps, gas_states(p, t, gas, (co2, h2s, n2, h2), units, ag))


@xw.func
@cell_function(dak.MODEL)
def DAK_Z(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
          units: Any = None, options: Any = None) -> Answer:
    """Z-factor by Dranchuk and Abou-Kassem's fit to the Standing-Katz chart.

    >>> round(dak_z(3000, 200, 0.7, co2=0.05), 4)
    0.899
    """
    return by_gravity(dak.MODEL, p, t, gas, (co2, h2s, n2, h2), units, options=options)


@xw.func
@cell_function(hall_yarborough.MODEL)
def HY_Z(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
         units: Any = None, options: Any = None) -> Answer:
    """Z-factor by Hall and Yarborough's fit to the Standing-Katz chart.

    >>> round(hy_z(3000, 200, 0.7, co2=0.05), 4)
    0.8969
    """
    return by_gravity(hall_yarborough.MODEL, p, t, gas, (co2, h2s, n2, h2), units, options=options)


@xw.func
@cell_function(lge.MODEL)
def LGE_VISC(p: Any, t: Any, gas: Any, co2: Any = None, h2s: Any = None, n2: Any = None, h2: Any = None,
             units: Any = None, options: Any = None, z: Any = None) -> Answer:
    """Viscosity (cP) of sweet natural gas by Lee, Gonzalez and Eakin, from the given Z or a calculated one.

    >>> round(lge_visc(3000, 200, 0.7), 5)
    0.02057
    """
    return with_given_z(lge.MODEL, gas_states(p, t, gas, (co2, h2s, n2, h2), units), options, z)


@xw.func
@cell_function(pedersen.MODEL)
def PEDERSEN_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Viscosity (cP) of a gas, condensate or oil by Pedersen's corresponding states.

    >>> round(pedersen_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01953
    """
    return by_composition(pedersen.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(pedersen.MODEL)
def PEDERSEN_STEPS(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The intermediate values of Pedersen's method for one state, as rows of label, value and unit.

    Returns: Rows of label, value and unit.

    >>> label, value, unit = pedersen_steps(3000, 200, "C1=90; C2=6; CO2=4")[2]
    >>> label, round(value, 1), unit
    ('Mixture Tc', 363.8, '°R')
    """
    return show_steps(pedersen.MODEL, pedersen.steps, mix_states(p, t, composition, units), options)


@xw.func
@cell_function(lbc.MODEL)
def LBC_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None, density: Any = None) -> Answer:
    """Viscosity (cP) by Lohrenz, Bray and Clark, as reservoir simulators have it. Tune it for oils. The SBWR density
    is in part a reconstruction.

    >>> round(lbc_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01896
    """
    return with_given_density(lbc.MODEL, mix_states(p, t, composition, units), options, density)


@xw.func
@cell_function(labo.MODEL)
def LABO_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None, density: Any = None) -> Answer:
    """Viscosity (cP) by LABO: the Lohrenz-Bray-Clark form, refitted for Lee-Kesler density.

    >>> round(labo_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01895
    """
    return with_given_density(labo.MODEL, mix_states(p, t, composition, units), options, density)


@xw.func
@cell_function(cs2.MODEL)
def CS2_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Viscosity (cP) of a liquid or oil by corresponding states with methane and n-decane. A reconstruction of the
    published method.

    >>> round(cs2_visc(3000, 200, "n-octane"), 4)
    0.3281
    """
    return by_composition(cs2.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(prvis.MODEL)
def PRVIS_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Viscosity (cP) by Guo's Peng-Robinson-shaped equation. In part a reconstruction.

    >>> round(prvis_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01972
    """
    return by_composition(prvis.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(friction.MODEL)
def FRICTION_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Viscosity (cP) of a gas, condensate or oil by friction theory. Use form=light for hydrogen blends.

    >>> round(friction_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01813
    """
    return by_composition(friction.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(dilute.MODEL)
def DILUTE_VISC(t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Viscosity (cP) of a gas at low pressure, about 1 atm or less.

    >>> round(dilute_visc(200, "C1=90; C2=6; CO2=4"), 5)
    0.01344
    """
    return at_low_pressure(dilute.MODEL, t, composition, units, options)


@xw.func
@cell_function(free_volume.MODEL)
def FREEVOLUME_VISC(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Viscosity (cP) by the free-volume model of Allal, Boned and Baylaucq, with parameters of our own fit.

    >>> round(freevolume_visc(3000, 200, "C1=90; C2=6; CO2=4"), 5)
    0.01874
    """
    return by_composition(free_volume.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(densities.MODEL)
def EOS_DENSITY(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Density (lb/ft3; kg/m3 with a metric pressure unit) by the equation of state that eos= names.

    >>> round(eos_density(3000, 200, "C1=90; C2=6; CO2=4", options="eos=pr"), 3)
    8.482
    """
    return by_composition(densities.MODEL, p, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=_MATCHING)
def PVT_PSAT(t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The upper saturation pressure, dew or bubble, by Peng-Robinson. It is only an estimate until psat= matches a
    measured one.

    Returns: The pressure in psia, or as units says: a float, or an array for several temperatures.

    >>> round(pvt_psat(200, "C1=80; C2=9; C3=5; C7+[153,0.81]=6", options="psat=5600; at=267"))
    5690
    """
    return pvt.saturation_pressure(t, composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=f"{_MATCHING}; show=gas|liquid")
def PVT_PHASE(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The equilibrium gas at one state, or with show=liquid the liquid, as a table that any function takes as its
    composition.

    Returns: Rows: a header, then each component with its mole fraction.

    >>> header, first, *others = pvt_phase(3000, 267, "C1=80; C2=9; C3=5; C7+[153,0.81]=6")
    >>> first[0], round(first[1], 3)
    ('C1', 0.827)
    """
    return pvt.equilibrium_phase(p, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=_LIQUID)
def PVT_CCE(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Constant composition expansion at one temperature. A header, then for each pressure the relative volume, liquid
    dropout, gas fraction, and each phase's density and viscosity.

    Returns: Rows: a header that names each column's unit, then one row a pressure.

    >>> header, row = pvt_cce(3000, 267, "C1=80; C2=9; C3=5; C7+[153,0.81]=6", options="psat=5600")
    >>> header[2], round(row[2], 1)
    ('Liquid (% of saturation volume)', 10.7)
    """
    return stages.expansion(p, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=f"{_LIQUID}; show=gas (the stages' gases)")
def PVT_CVD(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """Constant volume depletion at one temperature, over falling pressures. A header, then for each stage the moles
    produced, liquid dropout, gas and two-phase Z, gas gravity, and viscosities.

    Returns: Rows: a header that names each column's unit, then one row a stage.

    >>> header, *rows = pvt_cvd([4000, 3000], 267, "C1=80; C2=9; C3=5; C7+[153,0.81]=6", options="psat=5600")
    >>> header[1], round(rows[-1][1], 1)
    ('Produced (cumulative mol %)', 37.0)
    """
    return stages.depletion(p, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=_MATCHING)
def PVT_ENVELOPE(composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The phase envelope by Peng-Robinson. A header, then temperature, pressure and dew or bubble, in order along the
    curve.

    Returns: Rows: a header, then up to 100 points in °F and psia, or as units says.

    >>> header, *points = pvt_envelope("C1=80; C2=9; C3=5; C7+[153,0.81]=6")
    >>> header, points[0][2]
    (['t (°F)', 'p (psia)', 'Point'], 'dew')
    """
    return envelope.rows(composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=_MATCHING)
def PVT_POINTS(composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The critical point, cricondentherm and cricondenbar by Peng-Robinson. A header, then each one's name, temperature
    and pressure, which are empty if the fluid has none.

    Returns: Rows: a header, then the three points in °F and psia, or as units says.

    >>> name, t, p = pvt_points("C1=80; C2=9; C3=5; C7+[153,0.81]=6")[3]
    >>> name, round(p)
    ('Cricondenbar', 5701)
    """
    return envelope.notable_points(composition, units, options)


@xw.func
@cell_function(scope=scopes.PHASES, options=_MATCHING)
def PVT_TSAT(p: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The highest temperature with two phases at a pressure, by Peng-Robinson: a gas's hydrocarbon dew point. There is
    none above the cricondenbar.

    Returns: The temperature in °F, or as units says: a float, or an array for several pressures.

    >>> round(pvt_tsat(40, "C1=85; C2=7; C3=4; nC4=2.5; nC5=1.5", "barg degC"), 1)
    18.3
    """
    return envelope.saturation_temperature(p, composition, units, options)


@xw.func
@cell_function(scope=scopes.STUDIES, t="The temperature of the study: °F, unless units says otherwise",
               options="Text with any of: psat= (the measured saturation pressure, unless the tables show it); "
               "at= (its temperature, by default t); kind=dew|bubble; liquid=, which is passed on")
def PVT_TUNE(t: Any, composition: Any, cce: Any, cvd: Any = None, units: Any = None, options: Any = None) -> Answer:
    """Match a fluid to a measured expansion and depletion. Gives rows of label and value: first the options to pass to
    any PVT_ function, then each quantity's error before and after.

    Returns: Rows of label and value. Errors are mean absolute ones, and empty text for what was not measured.

    >>> gas = "C1=80; C2=9; C3=5; C7+[153,0.81]=6"
    >>> cvd = [["Pressure", "Liquid (%)"], [4500, 6.0], [3000, 9.5], [1500, 9.3]]
    >>> tuned = dict(pvt_tune(267, gas, None, cvd, options="psat=5600"))
    >>> from xl_gasvisc import pvt_cvd
    >>> round(pvt_cvd([4500, 3000], 267, gas, options=tuned["Options"])[2][2], 1)
    9.6
    """
    return pvt_tune.tune(t, composition, cce, cvd, units, options)


@xw.func
@cell_function(scope=scopes.OF_EACH_METHOD,
               part='Which block of the report, such as "properties", "cce", "cvd" or "sample"',
               settings='Rows of a name and its value, or text such as "t=280; dew=6764.7". Names are without in_',
               pressures="Up to 40 rows: a pressure, and any measured relative volume, liquid % and gas Z",
               depletion="Up to 12 columns: a pressure, over any measured moles produced %, liquid % and gas Z",
               stages="Each stage's measured gas: names, and a column of amounts each, under one row of headings",
               viscosities="Up to 30 rows: a pressure, and the measured viscosity in cP")
def PVT_REPORT(part: Any, settings: Any, composition: Any, pressures: Any = None, depletion: Any = None,
               stages: Any = None, viscosities: Any = None) -> Answer:
    """One block of the PVT report, ready to print. It serves the report workbook: in a sheet of your own, use
    GAS_TABLE and the other PVT_ functions.

    Returns: Rows of a fixed size for each part, filled up with empty text.

    >>> headings, row, *spare = pvt_report("properties", "t=200", "C1=90; C2=6; CO2=4", 3000)
    >>> headings[1], round(row[1], 4)
    ('Z-factor', 0.9231)
    """
    return report.answer(part, settings, composition, pressures, depletion, stages, viscosities)


@xw.func
@cell_function(scope=scopes.OF_EACH_MODEL)
def VISC_COMPARE(p: Any, t: Any, composition: Any, units: Any = None, measured: Any = None,
                 models: Any = None) -> Answer:
    """Viscosity models side by side: a header row, then p, t and one column a model for each state. With measured
    values, closing rows of AAD and bias.

    Returns: Rows, with viscosities in cP, or as units says. AAD and bias are in percent.

    >>> header, row = visc_compare(3000, 200, "C1=90; C2=6; CO2=4", models="GAS; PEDERSEN")
    >>> header[3], round(row[3], 4)
    ('PEDERSEN_VISC', 0.0195)
    """
    return Comparison(p, t, composition, units, measured, models)


@xw.func
@cell_function(scope=scopes.OF_EACH_MODEL,
               options="That model's options; any that are tuned give the starting values. For an oil's measurements "
               "below its bubble point, also psat= (that pressure) and at= (its temperature, by default t)")
def VISC_TUNE(model: Any, p: Any, t: Any, composition: Any, measured: Any, units: Any = None,
              options: Any = None) -> Answer:
    """Match a model to measured viscosities. Gives rows of label and value: first the options to pass to that model's
    function, then the AAD before and after.

    Returns: Rows of label and value. AAD and bias are in percent.

    >>> tuned = dict(visc_tune("FRICTION", 4000, 200, "C1=40; C7+[220,0.85]=60", measured=1.2))
    >>> from xl_gasvisc import friction_visc
    >>> round(friction_visc(4000, 200, "C1=40; C7+[220,0.85]=60", options=tuned["Options"]), 2)
    1.2
    """
    return tune(model, p, t, composition, measured, units, options)


@xw.func
@cell_function(scope=scopes.COMPONENTS)
def GAS_SG(composition: Any) -> Answer:
    """Gas gravity (air = 1) of a composition: its molar mass over 28.97.

    Returns: The gravity, which has no unit: a float, or an array for several gases.

    >>> round(gas_sg("C1=90; C2=6; CO2=4"), 4)
    0.6214
    """
    return describe.gravity(composition)


@xw.func
@cell_function(scope=scopes.HEATS)
def GAS_SUMMARY(composition: Any, units: Any = None) -> Answer:
    """Molar mass, gravity, heating values, Wobbe index and pseudo-critical constants of a gas, as rows of label, value
    and unit.

    Returns: Rows of label, value and unit. Heating values are in Btu/scf, or MJ/m3 with a metric pressure unit.

    >>> label, value, unit = gas_summary("C1=90; C2=6; CO2=4")[2]
    >>> label, round(value), unit
    ('Gross heating value', 1015, 'Btu/scf')
    """
    return summary(composition, units)


@xw.func
@cell_function(scope=scopes.MIXING,
               options="Text with any of: by=mole|mass|gor (what ratio is); with by=gor, density= (the liquid's at the "
               "separator: lb/ft3, kg/m3 with a metric pressure unit, or with its own unit, as in density=0.68 g/cm3)")
def GAS_MIX(composition: Any, other: Any, ratio: Any, units: Any = None, options: Any = None) -> Answer:
    """Blend two gases, or recombine a separator's gas and liquid at a GOR. Gives a table that any function takes as its
    composition, with one gas for each ratio.

    Returns: Rows: a header, then each component with its mole fraction. A column of ratios gives one gas a row.

    >>> header, *rows = gas_mix("C1=90; C2=10", "H2", 0.2)
    >>> [(row[0], round(row[1], 2)) for row in rows]
    [('C1', 0.72), ('C2', 0.08), ('H2', 0.2)]
    """
    return gas_mix.mixtures(composition, other, ratio, units, options)


@xw.func
@cell_function(scope=scopes.OF_EACH_Z, composition=_GRAVITY_OR_COMPOSITION, options=_METHOD)
def GAS_PRESSURE(p_over_z: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """The pressure at which a gas has this p/Z, for material balance. p/Z is always absolute, and the result is gauge
    if units names a gauge unit.

    Returns: The pressure in psia, or as units says: a float, or an array for several states.

    >>> round(gas_pressure(3250, 200, "C1=90; C2=6; CO2=4"))
    3000
    """
    return gas_pressure.pressure(p_over_z, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.DECKS, composition=_GRAVITY_OR_COMPOSITION,
               p="The table's pressures, in any order: psia, unless units says otherwise. A range of up to 200",
               t="The reservoir's temperature: °F, unless units says otherwise",
               options="Text with any of: GAS_TABLE's and PVT_CVD's options, such as method=, psat= or PVT_TUNE's "
               "text; psep= and tsep= (a separator before the stock tank), psep2= and tsep2= (a second); "
               "keyword=pvdg (a condensate as a dry gas); pvto=trim")
def GAS_DECK(p: Any, t: Any, composition: Any, units: Any = None, options: Any = None) -> Answer:
    """PVT tables for a reservoir simulator, as a column of lines in Eclipse format: PVDG, or for a condensate PVTG and
    PVTO, and DENSITY. In FIELD units, or METRIC with a metric pressure unit.

    Returns: Rows of one text each, which are the lines of the file.

    >>> lines = [line for [line] in gas_deck([1000, 2000, 3000], 200, "C1=90; C2=6; CO2=4")]
    >>> [line for line in lines if line.isalpha()]
    ['PVDG', 'DENSITY']
    """
    return deck.deck(p, t, composition, units, options)


@xw.func
@cell_function(scope=scopes.COMPONENTS,
               options="Text with any of: show=table (to pass to any function) or roles (of each number); "
               "basis=mole|mass; column=N (of the amounts); lumps=N (plus-fraction groups); eos=srk|pr; units=bara K")
def GAS_COMPOSITION(composition: Any, options: Any = None) -> Answer:
    """How a composition was read: each name as typed, its component, mole fraction, MW, Tc, Pc and omega, and then the
    basis and the total found.

    Returns: Rows: a header that names the units, one row a component, and the total.

    >>> gas_composition("Methane=90; CO2=10")[1][:3]
    ['Methane', 'C1', 0.9]
    """
    return describe.as_read(composition, options)


@xw.func
@cell_function(scope=scopes.OF_THAT_FUNCTION)
def GAS_CHECK(name: Any, arg1: Any = None, arg2: Any = None, arg3: Any = None, arg4: Any = None, arg5: Any = None,
              arg6: Any = None, arg7: Any = None, arg8: Any = None, arg9: Any = None, arg10: Any = None) -> Answer:
    """Whether to trust another function's numbers, cell for cell: OK, a warning (two phases, liquid, out of range, an
    estimate) or the reason for an error. Give the function's name, then its arguments.

    Returns: Text, or a list of texts in the shape of that function's result.

    >>> gas_check("BNS_Z", 3000, 200, 0.7)
    'OK'
    """
    return Check(in_words, name, (arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9, arg10))


@xw.func
@cell_function(scope=scopes.OF_THAT_FUNCTION)
def GAS_STATUS(name: Any, arg1: Any = None, arg2: Any = None, arg3: Any = None, arg4: Any = None, arg5: Any = None,
               arg6: Any = None, arg7: Any = None, arg8: Any = None, arg9: Any = None, arg10: Any = None) -> Answer:
    """The gravest matter with each of another function's numbers: OK, check input, out of range, inaccurate, liquid,
    two-phase or error. Routine estimates are OK. Give the function's name, then its arguments. GAS_CHECK says why.

    Returns: One of those words, or a list of them in the shape of that function's result.

    >>> gas_status("GAS_VISC", [500, 5000], 100, "C1=80; nC5=20")
    ['two-phase', 'OK']
    """
    return Check(as_status, name, (arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9, arg10))


@xw.func
@cell_function(scope=scopes.NO_CALCULATION,
               watched="Any cells, such as a result. They are not read, but a change in them refreshes the version")
def GAS_VERSION(watched: Any = None) -> Answer:
    """The name and version of the software that calculates, as text for a report.

    Returns: One row of one text.

    >>> gas_version()[0][0].startswith("xl-gasvisc ")
    True
    """
    return Table([[f"xl-gasvisc {__version__}"]], tuple)
