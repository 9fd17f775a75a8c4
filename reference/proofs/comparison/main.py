"""Runs the comparison that the argument names. QREFINE_DEPTH multiplies its size."""

import os
import sys

from checkers import compare_checkers
from engines import compare_forms, compare_large, compare_refusals

if __name__ == "__main__":
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    depth = int(os.environ.get("QREFINE_DEPTH", "1"))
    match sys.argv[1:]:
        case ["refusals"]:
            compare_refusals(5000 * depth)
        case ["forms"]:
            compare_forms(500 * depth)
        case ["large"]:
            compare_large(24 * depth, 6)
        case ["checkers"]:
            compare_checkers(10000 * depth)
        case _:
            sys.exit("usage: main.py refusals | forms | large | checkers")
