"""A Hypothesis property that calls the oracle in process. Replace `my_product` with your code.

The loader must find libqrefine.so.1: install it, or put its folder in LD_LIBRARY_PATH.
"""

import ctypes
import json
import math
from typing import Any

from hypothesis import given, settings
from hypothesis import strategies as st

Message = dict[str, Any]
Ideal = tuple[int, int, int]

library = ctypes.CDLL("libqrefine.so.1")
library.qrefine_check.argtypes = [ctypes.c_char_p, ctypes.c_char_p]
library.qrefine_generate.argtypes = [ctypes.c_char_p, ctypes.c_uint64, ctypes.c_uint64,
                                     ctypes.c_uint]
library.qrefine_free.argtypes = [ctypes.c_void_p]
# With c_char_p, ctypes would copy the text and lose the pointer that has to be freed.
library.qrefine_check.restype = library.qrefine_generate.restype = ctypes.c_void_p


def received(pointer: int | None) -> Message:
    if pointer is None:
        raise MemoryError
    message: Message = json.loads(ctypes.string_at(pointer))
    library.qrefine_free(pointer)
    if "error" in message:
        raise ValueError(message["error"]["message"])
    return message


def check(request: Message, response: Message) -> Message:
    return received(library.qrefine_check(json.dumps(request).encode(),
                                          json.dumps(response).encode()))


def requests(op: str) -> st.SearchStrategy[Message]:
    """The oracle's own cases. Hypothesis shrinks a failure towards fewer bits."""
    def generate(bits: int, position: int) -> Message:
        return received(library.qrefine_generate(op.encode(), 1, position, bits))
    return st.builds(generate, st.integers(2, 128), st.integers(0, 10**6))


def my_product(discriminant: int, left: Ideal, right: Ideal) -> Ideal:
    """The Hermite form of the four products of basis elements, each (x + y*sqrt(D))/2."""
    (m, a, b), (n, c, d) = left, right
    x, y, least = 2 * a * c, 0, 0
    for u, v in (a * d, a), (b * c, c), ((b * d + discriminant) // 2, (b + d) // 2):
        while v:
            x, y, u, v = u, v, x - y // v * u, y % v
        least = math.gcd(least, u)
    return m * n * abs(y), least // (2 * abs(y)), x // y


@settings(deadline=None, derandomize=True)
@given(requests("product"))
def test_product(request: Message) -> None:
    discriminant = int(request["D"])
    product = (1, 1, discriminant % 2)
    for m, a, b in request["ideals"]:
        product = my_product(discriminant, product, (int(m), int(a), int(b)))
    assert check(request, {"ideal": product}) == {"verdict": "accept"}


if __name__ == "__main__":
    test_product()
    print("the oracle accepts every product")
