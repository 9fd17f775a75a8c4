#!/usr/bin/env python3
"""Answers with the module qfb of FLINT 3, or of Antic beside FLINT 2. Use --answers-only.

The path of the shared library may be the argument. Its numbers are never freed.
"""

import ctypes
import ctypes.util
import sys
from math import gcd, isqrt
from pathlib import Path
from typing import Any

sys.path.append(str(Path(__file__).resolve().parent / "../../python"))  # Unless it is installed.
from qrefine import Message, serve  # noqa: E402

FOUND = ctypes.util.find_library("antic") or ctypes.util.find_library("flint") or "libflint.so"
WORD = ctypes.sizeof(ctypes.c_long)
flint = ctypes.CDLL(sys.argv[1] if sys.argv[1:] else FOUND)
flint.fmpz_get_str.restype = ctypes.c_char_p
flint.qfb_reduced_forms.restype = ctypes.c_long


def fmpz(*values: int) -> Any:
    """An fmpz is one machine word, and a qfb is three of them."""
    words = (ctypes.c_long * len(values))()
    for i, value in enumerate(values):
        flint.fmpz_set_str(ctypes.byref(words, i * WORD), b"%x" % value, 16)
    return words


def call(function: Any, *arguments: Any) -> list[int]:
    """The form that the function writes to its first argument."""
    form = fmpz(0, 0, 0)
    function(form, *arguments)
    return [int(flint.fmpz_get_str(None, 16, ctypes.byref(form, i * WORD)), 16)
            for i in range(3)]


def discriminant(form: list[int]) -> int:
    a, b, c = form
    if b * b > 4 * a * c or a < 0 or gcd(a, b, c) > 1:
        raise NotImplementedError("only primitive positive definite forms")
    return b * b - 4 * a * c


def reduced(form: list[int]) -> list[int]:
    return call(flint.qfb_reduce, fmpz(*form), fmpz(discriminant(form)))


def compose(request: Message) -> Message:
    result, *others = map(reduced, request["forms"])
    sizes = fmpz(discriminant(result)), fmpz(isqrt(isqrt(-discriminant(result))))
    for form in others:
        result = reduced(call(flint.qfb_nudupl, fmpz(*form), *sizes) if form == result else
                         call(flint.qfb_nucomp, fmpz(*result), fmpz(*form), *sizes))
    return {"form": result}


def form_power(request: Message) -> Message:
    (a, b, c), exponent = request["form"], request["exponent"]
    base = reduced([a, -b if exponent < 0 else b, c])
    return {"form": call(flint.qfb_pow, fmpz(*base), fmpz(discriminant(base)), fmpz(abs(exponent)))}


def prime_form(request: Message) -> Message:
    operands = fmpz(request["D"]), fmpz(request["p"])
    if request["D"] > 0 or flint.fmpz_kronecker(*operands) < 0:
        raise NotImplementedError("only definite forms that exist")
    return {"exists": True, "form": call(flint.qfb_prime_form, *operands)}


def class_number(request: Message) -> Message:
    if not -2**32 < request["D"] < 0:
        raise NotImplementedError("only small negative discriminants")
    forms = ctypes.byref(ctypes.c_void_p())
    return {"class_number": flint.qfb_reduced_forms(forms, ctypes.c_long(request["D"]))}


if __name__ == "__main__":
    serve({"reduce": lambda request: {"form": reduced(request["form"])}, "compose": compose,
           "form_power": form_power, "prime_form": prime_form, "class_number": class_number})
