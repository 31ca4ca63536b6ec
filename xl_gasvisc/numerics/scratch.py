"""Memory that is used again and again for the large temporary arrays of a block of states.

An array of a megabyte goes back to the operating system when it is freed, and the next one is given fresh pages, each
at the cost of a page fault. In a new process, that was a third of the time of GERG-2008.

    with scratch.frame():
        terms = np.multiply(a, b, out=scratch.rows(len(a), a[0]))

An array from `rows` is overwritten after its frame has ended, so nothing that outlives the frame may refer to it.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from .elementwise import Array, Real

_CAPACITY = 1_200_000  # floats for each thread. Pages that are never touched cost nothing.


class _Stack(threading.local):
    memory: Array | None = None
    used: int | None = None  # None outside any frame


_STACK = _Stack()


@contextmanager
def frame() -> Iterator[None]:
    """Within this, `rows` gives memory, all of which is taken back at its end. Frames may be nested."""
    before = _STACK.used
    _STACK.used = before or 0
    try:
        yield
    finally:
        _STACK.used = before


def rows(count: int, states: Real) -> Array | None:
    """Room for `count` rows as long as the 1-D `states`, to pass to NumPy as `out`.

    It is None, and so NumPy makes a new array, for a float, outside any frame, or when the memory is used up.
    """
    if type(states) is float or (start := _STACK.used) is None or (end := start + count * states.size) > _CAPACITY:
        return None
    if _STACK.memory is None:
        _STACK.memory = np.empty(_CAPACITY)
    _STACK.used = end
    return _STACK.memory[start:end].reshape(count, states.size)


def empty(count: int, states: Array) -> Array:
    """As `rows`, but a new array where that gives None."""
    room = rows(count, states)
    return np.empty((count, states.size)) if room is None else room
