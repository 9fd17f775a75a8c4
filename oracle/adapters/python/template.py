#!/usr/bin/env python3
"""A start for your own adapter: copy it, call your library in `answer`, and run

    qrefine conform -- python3 template.py
"""

import json
import sys
from math import gcd
from typing import Any


def answer(request: dict[str, Any]) -> dict[str, Any]:
    """Integers arrive as decimal strings, and may go back as strings or as numbers."""
    if request["op"] in ("conjugate", "norm", "invertible"):
        discriminant = int(request["D"])
        m, a, b = map(int, request["ideal"])
        content = gcd(a, b, (b * b - discriminant) // (4 * a))
        if request["op"] == "conjugate":
            return {"ideal": [m, a, -b % (2 * a)]}
        if request["op"] == "norm":
            return {"index": m * m * a, "norm": m * m * a * content}
        return {"invertible": content == 1, "multiplier_ring": discriminant // content**2}
    # This counts as skipped. Any other error, in answer to a valid request, is a failure.
    return {"error": {"code": "unsupported", "message": "not implemented"}}


def main() -> None:
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)  # Python otherwise stops at 4,300 digits.
    for line in filter(str.strip, sys.stdin):
        request = json.loads(line)
        response = answer(request)
        if "id" in request:
            response["id"] = request["id"]
        print(json.dumps(response), flush=True)  # Without the flush, both sides wait.


if __name__ == "__main__":
    main()
