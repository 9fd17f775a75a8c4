#!/usr/bin/env python3
"""Answers with SymPy. It has no transforms for its normal forms, so use --answers-only."""

import sys
from pathlib import Path

from sympy import ZZ, Matrix, sqrt_mod
from sympy.matrices.normalforms import hermite_normal_form, smith_normal_form
from sympy.solvers.diophantine.diophantine import diop_DN

sys.path.append(str(Path(__file__).resolve().parent / "../../python"))  # Unless it is installed.
from qrefine import Message, serve  # noqa: E402


def radicand(request: Message) -> int:
    """diop_DN solves x^2 - dy^2 = n, which is the norm equation of the order of D = 4d."""
    if request.get("D", 1) % 4 != 0 or request.get("field"):
        raise NotImplementedError("only Z[sqrt(d)]")
    return int(request["D"]) // 4


def norm_equation(request: Message) -> Message:
    """SymPy leaves signs open. Two solutions lie in one orbit if their quotient is integral."""
    d, n = radicand(request), request["n"]
    kept: list[tuple[int, int]] = []
    for x, y in [(x, sign * y) for x, y in diop_DN(d, n) for sign in (1, -1)]:
        if all(n and ((x * u - d * y * v) % n or (x * v - y * u) % n) for u, v in kept):
            kept.append((x, y))
    return {"solutions": [[2 * x, y, 2] for x, y in kept]}


def units(request: Message) -> Message:
    d = radicand(request)
    if not 0 < d < 2**24:
        raise NotImplementedError("only short real periods")
    x, y = (diop_DN(d, -1) or diop_DN(d, 1))[0]
    return {"torsion": 2, "fundamental": [2 * x, y, 2]}


def prime_form(request: Message) -> Message:
    discriminant, p = request["D"], request["p"]
    b = sqrt_mod(discriminant, 4 * p)
    if b is None:
        return {"exists": False}
    return {"exists": True, "form": [p, b, (b * b - discriminant) // (4 * p)]}


def matrix_of(request: Message, convention: str) -> Matrix:
    if request.get("convention", "columns") != convention or not any(request["matrix"]):
        raise NotImplementedError(f"only matrices with entries, by {convention}")
    return Matrix(request["matrix"])


def hnf(request: Message) -> Message:
    """SymPy drops the zero columns."""
    matrix = matrix_of(request, "columns")
    form = hermite_normal_form(matrix)
    return {"matrix": [[0] * (matrix.cols - form.cols) + row for row in form.tolist()]}


def snf(request: Message) -> Message:
    """SymPy promises the diagonal only up to units."""
    return {"matrix": abs(smith_normal_form(matrix_of(request, "rows"), domain=ZZ)).tolist()}


if __name__ == "__main__":
    serve({handler.__name__: handler for handler in (norm_equation, units, prime_form, hnf, snf)})
