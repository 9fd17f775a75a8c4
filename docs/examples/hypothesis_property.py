"""A Hypothesis property that calls the oracle in process. Replace `my_product` with your code.

It needs the Python package qrefine.
"""

import math
import sys
from pathlib import Path

from hypothesis import given, settings

sys.path.append(str(Path(__file__).resolve().parents[2] / "oracle/python"))  # In a checkout.
import qrefine  # noqa: E402

Ideal = tuple[int, int, int]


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
@given(qrefine.strategies.requests("product", bits=128))
def test_product(request: qrefine.Message) -> None:
    product = (1, 1, request["D"] % 2)
    for ideal in request["ideals"]:
        product = my_product(request["D"], product, ideal)
    verdict = qrefine.check(request, {"ideal": product})
    assert verdict.accepted, verdict.detail


if __name__ == "__main__":
    test_product()
    print("the oracle accepts every product")
