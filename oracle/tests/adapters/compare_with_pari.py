"""Compares the optimized engine with PARI/GP: compare_with_pari.py CASES_FOR_EACH_OPERATION

Both answer the same seeded requests. The checker must accept both responses, and the fields that
have only one right value must be equal. Prints a table, and exits with 1 after a disagreement.
"""

import json
import random
import subprocess
import sys
from collections import Counter
from math import isqrt
from pathlib import Path
from typing import Any

Json = dict[str, Any]

PARI = [sys.executable, str(Path(__file__).resolve().parents[2] / "adapters/pari/adapter.py")]
OPERATIONS = ["power_product", "relations", "reduce", "compose", "equivalent", "principal", "units",
              "class_group", "factor", "norm_equation", "hnf", "snf", "form_power", "prime_form",
              "represent", "class_number"]
COLUMNS = ["cases", "D < 0", "D > 0", "non-maximal", "skipped", "disagreed"]
UNIQUE_FIELDS = ["unit", "one", "unit_relations", "relations", "equivalent", "principal", "torsion",
                 "fundamental", "invariants", "exists", "class_number"]


def output_lines(command: list[str], lines: list[str]) -> list[str]:
    done = subprocess.run(command, input="".join(line + "\n" for line in lines),
                          stdout=subprocess.PIPE, text=True, check=False)
    return done.stdout.splitlines()


def replies(command: list[str], values: list[Json]) -> list[Json]:
    return [json.loads(line) for line in output_lines(command, list(map(json.dumps, values)))]


def generated(operation: str, count: int) -> list[Json]:
    cases: list[Json] = []
    for bits in 6, 16, 32:
        cases += replies(["qrefine", "gen", "--op", operation, "--bits", str(bits),
                          "--count", str(count // 3)], [])
    return [case["request"] for case in cases]


def up_to_the_limit(operation: str, count: int) -> list[Json]:
    """The families keep a walked D small. These have 7 to 12 digits, and come with an ideal."""
    draw = random.Random(1996)
    requests: list[Json] = []
    while len(requests) < count:
        conductor = draw.choice([2, 3, 6, draw.randint(2, 300)]) if draw.random() < 0.2 else 1
        size = 10 ** draw.randint(7, 12) // conductor**2
        a = draw.randint(1, 50)
        b = draw.randrange(2 * a)
        c = draw.choice([-1, 1]) * draw.randint(size // 2, size) // (5 * a)
        order = (b * b - 4 * a * c) * conductor**2
        if abs(order) <= 10**12 and isqrt(abs(order)) ** 2 != order:
            requests.append({"op": operation, "D": order, "ideal": [1, a, b * conductor]})
    return requests


def discriminant(request: Json) -> int:
    """0 for rationals and matrices."""
    a, b, c = map(int, request.get("form") or request.get("forms", [[0, 0, 0]])[0])
    return int(request.get("D", b * b - 4 * a * c))


def unique_part(request: Json, response: Json) -> Json:
    part = {key: response.get(key) for key in UNIQUE_FIELDS + ["error"]}
    if request["op"] in ("hnf", "snf"):
        part["matrix"] = response.get("matrix")
    if discriminant(request) < 0:
        part["form"] = response.get("form")
    part["primes"] = sorted(response.get("primes", []))
    part["solutions"] = len(response.get("solutions", []))
    return part


def are_accepted(requests: list[Json], responses: list[Json]) -> list[bool]:
    pairs = [{"request": q, "response": r} for q, r in zip(requests, responses, strict=True)]
    return [line.get("verdict") == "accept" for line in replies(["qrefine", "check"], pairs)]


def compare(requests: list[Json], use_checker: bool) -> Counter[str]:
    ours, theirs = replies(["qrefine", "eval"], requests), replies(PARI, requests)
    accepted = [True] * len(requests)
    if use_checker:
        verdicts = zip(are_accepted(requests, ours), are_accepted(requests, theirs), strict=True)
        accepted = list(map(all, verdicts))
    tests = [f"print(isfundamental({discriminant(request)}))" for request in requests]
    maximal = output_lines(["gp", "-qf", "-s", "64M"], tests)
    tally: Counter[str] = Counter()
    for request, our, their, is_accepted, is_maximal in zip(requests, ours, theirs, accepted,
                                                            maximal, strict=True):
        order = discriminant(request)
        skipped = their.get("error", {}).get("code") == "unsupported"
        agreed = is_accepted and unique_part(request, our) == unique_part(request, their)
        facts = [True, order < 0, order > 0, order != 0 and is_maximal == "0", skipped,
                 not skipped and not agreed]
        tally.update(column for column, holds in zip(COLUMNS, facts) if holds)
        if facts[-1]:
            print("disagreement:", json.dumps(request), file=sys.stderr)
    return tally


def main() -> None:
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    count = int(sys.argv[1])
    rows = [(operation, generated(operation, count), True) for operation in OPERATIONS]
    # At these sizes the checker would take seconds for a case.
    rows += [(f"{operation}, large D", up_to_the_limit(operation, count // 5), False)
             for operation in ("principal", "units", "class_group")]
    print("| op |", " | ".join(COLUMNS), "|")
    is_good = True
    for name, requests, use_checker in rows:
        tally = compare(requests, use_checker)
        print(f"| {name} |", " | ".join(str(tally[column]) for column in COLUMNS), "|", flush=True)
        is_good = is_good and tally["disagreed"] == 0 and 2 * tally["skipped"] < tally["cases"]
    sys.exit(0 if is_good else 1)


if __name__ == "__main__":
    main()
