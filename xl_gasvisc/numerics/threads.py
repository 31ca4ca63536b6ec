"""One BLAS thread for our matrix products.

They are just large enough for OpenBLAS to share them out, and too small to gain by it. With another program at work,
as Excel always is, the threads wait for each other and take three times as long.
"""

import contextlib
from functools import cache
from typing import Any

_FEW_STATES = 50  # for fewer, BLAS uses one thread anyway, and setting the limit would only cost microseconds
_AS_IT_IS = contextlib.nullcontext()


def one_thread(states: int) -> contextlib.AbstractContextManager[Any]:
    """A context in which BLAS uses one thread, for work on that many states. It restores the caller's setting."""
    blas = _blas() if states >= _FEW_STATES else None
    return _AS_IT_IS if blas is None else blas.limit(limits=1)


@cache
def _blas() -> Any:
    from threadpoolctl import ThreadpoolController

    try:
        return ThreadpoolController().select(user_api="blas")
    except OSError:  # the loaded libraries cannot be listed, which costs only speed
        return None
