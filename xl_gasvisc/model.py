"""How a model describes itself. Option parsing, warnings, help, tuning and the reference all follow from this."""

from collections.abc import Callable, Iterable, Mapping
from enum import IntEnum
from typing import Any, NamedTuple


class NoAnswer(ValueError):
    """The model cannot treat this fluid at any state."""


class BadOptions(ValueError):
    """Each option is valid, but they cannot be used together or here."""


class Validity(NamedTuple):
    """The states over which a model was validated. Outside them it still answers, and GAS_CHECK warns."""

    t_k: tuple[float, float]
    p_pa: tuple[float, float] = (0.0, float("inf"))
    words: str = ""  # further limits, which the model's `remarks` check


ANY_STATE = Validity((0.0, float("inf")))


class Status(IntEnum):
    """How serious a finding is, from the least to the most. GAS_STATUS gives the `word` of the most serious one."""

    OK = 0  # a routine estimate
    CHECK_INPUT = 1  # a doubt about an argument that could move the result by 1 %
    OUT_OF_RANGE = 2  # the model was not validated here
    INACCURATE = 3  # the model is known to be poor here
    LIQUID = 4
    TWO_PHASE = 5
    ERROR = 6  # there is no number

    @property
    def word(self) -> str:
        return ("OK", "check input", "out of range", "inaccurate", "liquid", "two-phase", "error")[self]


class Finding(NamedTuple):
    """One warning or reason about a result, as GAS_CHECK shows it."""

    text: str
    status: Status


class Remark(NamedTuple):
    """A model's warning about the states in `where`, which is a mask or a bool.

    With `Status.ERROR` it is the reason for a NaN, and is shown only at states that have no answer. So such a remark
    with `where=True` explains every NaN, and says nothing about the other states.
    """

    where: Any
    text: str
    status: Status


class Step(NamedTuple):
    """One intermediate value. `quantity` is a key of `Units.of`, with `value` in SI, or else the name of its unit."""

    label: str
    value: Any
    quantity: str = "-"


class Choice(NamedTuple):
    """An option that takes one of a few words. The first is the default."""

    words: tuple[str, ...]


class Text(NamedTuple):
    """An option whose value the model checks itself. One with no `default` has an `example` for messages to show."""

    default: str
    example: str = ""


class Number(NamedTuple):
    """A numeric option and the values it may take. In a viscosity model, VISC_TUNE fits it."""

    default: float
    low: float
    high: float


Options = Mapping[str, Choice | Text | Number]
PHASE = Choice(("auto", "gas", "liquid"))


class Model(NamedTuple):
    """A calculation, and what users need to know about it.

    `calculate(gas, p_pa, t_k, **options)` returns the `quantity` in SI, with NaN where there is no answer.
    Its `gas` is a `Fluid`, with 1-D arrays of states, or a `GravityGas`, where every value is a float or a 1-D array.
    `remarks` takes the same arguments and runs only when somebody asks for reasons.
    With `takes_many`, the `gas` of `calculate` may also be `Fluids`, one for each state; a refused one gets NaN.
    `linear` says that the result is a straight line in the model's one numeric option.
    `z_used`, of a gravity method, takes the same arguments and gives the Z that it calculates, else NaN.
    """

    title: str
    calculate: Callable[..., Any]
    quantity: str
    validity: Validity
    source: str
    options: Options = {}  # noqa: RUF012
    remarks: Callable[..., Iterable[Remark]] | None = None
    linear: bool = False
    z_used: Callable[..., Any] | None = None
    takes_many: bool = False
