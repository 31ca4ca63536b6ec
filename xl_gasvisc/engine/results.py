"""What the engine hands on: values, and the notes on them."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from ..cells.inputs import Inputs
from ..model import Status
from ..numerics.elementwise import Real


class Note(NamedTuple):
    """A warning about the elements at these flat indices. With `Status.ERROR`, why any of them has no value."""

    elements: np.ndarray
    text: str | Callable[[int], str]
    status: Status


Review = Callable[[bool], Iterable[Note]]


class Result(NamedTuple):
    """One number an element. `values` is a float or a flat array, with NaN wherever there is none.

    `review(thorough)` gives the notes. It runs only on demand. Without `thorough`, it gives only the model's own.
    """

    inputs: Inputs
    values: Real
    review: Review
