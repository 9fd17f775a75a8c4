#!/usr/bin/env python3
"""Answers `refine` for integers with FLINT's fmpz_factor_refine, through its shared library."""

import ctypes
import ctypes.util
import json
import sys
from typing import Any


class Factorization(ctypes.Structure):
    """fmpz_factor_struct. An fmpz is one machine word."""

    _fields_ = [
        ("sign", ctypes.c_int),
        ("p", ctypes.POINTER(ctypes.c_long)),
        ("exp", ctypes.POINTER(ctypes.c_ulong)),
        ("alloc", ctypes.c_long),
        ("num", ctypes.c_long),
    ]


def decimal(flint: ctypes.CDLL, fmpz: int) -> str:
    number = ctypes.byref(ctypes.c_long(fmpz))
    text = ctypes.create_string_buffer(flint.fmpz_sizeinbase(number, 10) + 2)
    flint.fmpz_get_str(text, 10, number)
    return text.value.decode()


def refine(flint: ctypes.CDLL, integers: list[int]) -> dict[str, Any]:
    """FLINT keeps the exponents of the whole product only, which are the totals."""
    given, refined = Factorization(), Factorization()
    for factorization in given, refined:
        flint.fmpz_factor_init(ctypes.byref(factorization))
    given.sign = 1
    number = ctypes.byref(ctypes.c_long(0))
    for integer in integers:
        flint.fmpz_set_str(number, b"%x" % integer, 16)
        flint._fmpz_factor_append(ctypes.byref(given), number, ctypes.c_ulong(1))
    flint.fmpz_set_si(number, ctypes.c_long(0))
    flint.fmpz_factor_refine(ctypes.byref(refined), ctypes.byref(given))
    response = {
        "base": [decimal(flint, refined.p[i]) for i in range(refined.num)],
        "totals": [refined.exp[i] for i in range(refined.num)],
    }
    for factorization in given, refined:
        flint.fmpz_factor_clear(ctypes.byref(factorization))
    return response


def answer(flint: ctypes.CDLL, request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] != "refine" or "integers" not in request:
        return {"error": {"code": "unsupported", "message": "FLINT refines only integers"}}
    integers = [int(integer) for integer in request["integers"]]
    if 0 in integers:
        return {"error": {"code": "zero", "message": "an input is zero"}}
    return refine(flint, integers)


def main() -> None:
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    library = sys.argv[1] if len(sys.argv) > 1 else ctypes.util.find_library("flint")
    if library is None:
        sys.exit("libflint was not found; give its path as the argument")
    flint = ctypes.CDLL(library)
    for line in filter(str.strip, sys.stdin):
        request = json.loads(line)
        echo = {"id": request["id"]} if "id" in request else {}
        print(json.dumps(echo | answer(flint, request), separators=(",", ":")), flush=True)


if __name__ == "__main__":
    main()
