#!/usr/bin/env python3
"""A start for your own adapter: copy it, call your library in the handlers, and run

    qrefine conform -- python3 template.py

A handler takes the request and returns the response, both with Python's integers. For a request
that your library does not cover, raise NotImplementedError: the case then counts as skipped.
"""

import sys
from math import gcd
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent / "../../python"))  # Unless it is installed.
from qrefine import Message, serve  # noqa: E402


def conjugate(request: Message) -> Message:
    """[m, a, b] is the ideal m(aZ + (b + sqrt(D))/2 Z)."""
    m, a, b = request["ideal"]
    return {"ideal": [m, a, -b]}


def content(request: Message) -> int:
    _, a, b = request["ideal"]
    return gcd(a, b, (b * b - request["D"]) // (4 * a))


def norm(request: Message) -> Message:
    m, a, _ = request["ideal"]
    return {"index": m * m * a, "norm": m * m * a * content(request)}


def invertible(request: Message) -> Message:
    index = content(request)
    return {"invertible": index == 1, "multiplier_ring": request["D"] // index**2}


def reduce(request: Message) -> Message:
    """[a, b, c] is the form ax^2 + bxy + cy^2. With --answers-only, the matrix may be left out."""
    a, b, c = request["form"]
    if b * b > 4 * a * c or a < 0:
        raise NotImplementedError("only positive definite forms")
    p, q, r, s = 1, 0, 0, 1
    while True:
        t = (a - b) // (2 * a)
        b, c, q, s = b + 2 * a * t, c + t * (b + a * t), q + t * p, s + t * r
        if a < c or (a == c and b >= 0):
            return {"form": [a, b, c], "matrix": [[p, q], [r, s]]}
        a, b, c, p, q, r, s = c, -b, a, q, -p, s, -r


if __name__ == "__main__":
    serve({"conjugate": conjugate, "norm": norm, "invertible": invertible, "reduce": reduce})
