"""GAS_PRESSURE: the pressure with a given p/Z.

p/Z is the molar density times R T, and each method's equation gives one pressure for a density. So nothing is iterated,
and there is never more than one answer. There is none if the method takes another density at that pressure.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..cells.inputs import Inputs
from ..cells.options import read_options
from ..cells.units import read_units
from ..engine.gas_methods import METHOD_OPTIONS, method_and_states
from ..engine.gravities import as_taken_by
from ..engine.review import review
from ..engine.run import run
from ..engine.states import States
from ..eos import bns, dak
from ..eos.gerg import properties as gerg
from ..model import Model
from ..numerics.elementwise import Array, Real, plain
from ..phases.peng_robinson import HIGHEST_PA
from .forms import Numbers

OPTIONS = METHOD_OPTIONS
_Z_AT_DENSITY: dict[str, Callable[..., Real]] = {
    gerg.Z.title: gerg.z_at_density,
    bns.Z.title: bns.z_at_density,
    dak.MODEL.title: dak.z_at_density,
}
_SAME_Z = 1e-7  # relative: two values of Z this near are the same root


def pressure(p_over_z: Any, t: Any, composition: Any, units: Any, options: Any) -> Numbers:
    chosen, inputs = read_options(options, OPTIONS), Inputs(read_units(units))
    target = inputs.positive("p_over_z", p_over_z, "absolute pressure", "It is absolute, and must be above zero")
    method, states = method_and_states(inputs, target, inputs.temperature(t), composition, chosen)
    states = as_taken_by(method.z, states)
    inputs = states.inputs

    z = _values(states, method.z._replace(calculate=_Z_AT_DENSITY[method.z.title]))
    p_pa = np.where(np.isnan(z), HIGHEST_PA, z * target)  # any pressure will do where there is no answer
    is_found = np.abs(_values(_at(states, p_pa), method.z) / z - 1) < _SAME_Z
    if not is_found.all():
        p_pa = np.where(is_found, p_pa, HIGHEST_PA)
        densest = HIGHEST_PA / _values(_at(states, HIGHEST_PA), method.z)  # NaN if the method refuses the gas itself
        inputs.require(is_found | np.isnan(densest), partial(_why_none, inputs, method.z, target > densest))

    shown = inputs.units.of["pressure"].from_si(p_pa)
    inputs.number("p", plain(shown), "pressure")  # for the warnings that quote the pressure
    values = np.where(is_found, shown, np.nan).ravel()
    return Numbers(inputs, values, partial(review, _at(states, p_pa), method.z, {}))


def _at(states: States, p_pa: Real) -> States:
    return States(states.inputs, plain(p_pa), states.t_k, states.gases, states.gravity)


def _values(states: States, model: Model) -> Array:
    return np.reshape(run(states, model, {}).values, states.inputs.shape)


def _why_none(inputs: Inputs, model: Model, is_too_dense: Array, i: int) -> str:
    if inputs.at(is_too_dense, i):
        reason = f"the fluid would be denser than {model.title} allows. Check it and its unit"
    else:
        reason = f"it lies in {model.title}'s jump from gas to liquid, where there are two phases. Check it and t"
    return f"no pressure has {inputs.quote('p_over_z', i)}: {reason}"
