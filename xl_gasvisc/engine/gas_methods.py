"""The option method=, which chooses one consistent set of models for a gas, and the options of a gravity beside it."""

from typing import Any, NamedTuple

from ..cells.errors import Refusal
from ..cells.grids import is_blank
from ..cells.inputs import Inputs
from ..eos import bns, dak, dak_properties
from ..eos.gerg import properties as gerg
from ..model import Choice, Model, Options, Text
from ..numerics.elementwise import Real
from ..viscosity import bns as bns_viscosity
from ..viscosity import gas_pseudopressure, gas_visc, lge, pseudopressure
from .compositions import add_gases, is_composition
from .gravities import FRACTIONS, add_gravity
from .states import States


class GasMethod(NamedTuple):
    """A model for each property, in the order of GAS_TABLE's columns."""

    z: Model
    viscosity: Model
    density: Model
    bg: Model
    cg: Model
    pseudopressure: Model


METHODS = {
    "gerg": GasMethod(gerg.Z, gas_visc.MODEL, gerg.DENSITY, gerg.BG, gerg.CG, gas_pseudopressure.MODEL),
    "bns": GasMethod(bns.Z, bns_viscosity.MODEL, bns.DENSITY, bns.BG, bns.CG, pseudopressure.MODEL),
    "dak": GasMethod(
        dak.MODEL, lge.MODEL, dak_properties.DENSITY, dak_properties.BG, dak_properties.CG, lge.PSEUDOPRESSURE
    ),
}
METHOD_OPTIONS: Options = {"method": Choice(("auto", *METHODS)), **dict.fromkeys(FRACTIONS, Text("", example="0.05"))}


def method_and_states(
    inputs: Inputs, p_pa: Real, t_k: Real, composition: Any, options: dict[str, Any]
) -> tuple[GasMethod, States]:
    """Read a `composition` for which a gravity may stand. The states have `gases` for the one, or else `gravity`.

    `gravities.as_taken_by` then gives them the form that one of the method's models takes.
    """
    name = options.get("method", "auto")
    if is_blank(composition) or is_composition(composition):
        for key in (key for key in FRACTIONS if key in options):
            raise Refusal(f"options: {key}= goes with a gravity, and a composition has its own. Leave it out")
        return METHODS["gerg" if name == "auto" else name], States(inputs, p_pa, t_k, add_gases(inputs, composition))
    if name == "gerg":
        raise Refusal("options: method=gerg needs components, such as C1=90; C2=10. With a gravity, use bns or dak")
    gases, gravity = add_gravity(inputs, composition, tuple(options.get(key) for key in FRACTIONS), None)
    return METHODS["bns" if name == "auto" else name], States(inputs, p_pa, t_k, gases, gravity)
