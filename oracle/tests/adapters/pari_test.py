"""Compares the optimized engine with PARI/GP on requests beyond the reach of the case families."""

import json
import os
import pathlib
import random
import subprocess
import sys
import unittest
from fractions import Fraction

DEPTH = int(os.environ.get("QREFINE_DEPTH", "1"))
HERE = pathlib.Path(__file__).parent
QREFINE = ["qrefine", "eval"]
ADAPTER = [sys.executable, str(HERE.parents[1] / "adapters/pari/adapter.py")]


def json_lines(command: list[str], text: str) -> list[dict]:
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def responses(command: list[str], requests: list[dict]) -> list[dict]:
    return json_lines(command, "".join(json.dumps(request) + "\n" for request in requests))


class AgainstPari(unittest.TestCase):
    def test_norm_equations_and_factorizations(self) -> None:
        script = f"rounds = {100 * DEPTH};\n" + (HERE / "pari_cases.gp").read_text()
        cases = json_lines(["gp", "-qf", "-s", "64M"], script)
        self.assertEqual(len(cases), 300 * DEPTH)
        for case, response in zip(cases, responses(QREFINE, cases), strict=True):
            self.assertNotIn("error", response, case)
            if case["op"] == "factor":
                norms = [[int(m) ** 2 * int(a), e] for (m, a, _), e in response["primes"]]
                self.assertEqual(sorted(norms), case["norms"], case)
                continue
            self.assertEqual(len(response["solutions"]), case["count"], case)
            for solution in response["solutions"]:
                x, y, z = map(int, solution)
                self.assertEqual(Fraction(x * x - case["D"] * y * y, z * z), case["n"], case)

    def test_relations_of_many_small_numbers(self) -> None:
        draw = random.Random(1996)
        requests = [
            {"op": "relations", "D": d * f * f,
             "elements": [[draw.randint(-9, 9) * f, draw.choice([-2, -1, 1]), draw.randint(1, 6)]
                          for _ in range(30)]}
            for _ in range(DEPTH) for d in (-3, -4, -23, 5, 8, 12, 136, 229) for f in (1, 6)]
        ours = responses(QREFINE, requests)
        self.assertEqual(ours, responses(ADAPTER, requests))
        self.assertTrue(all(response["relations"] for response in ours))


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    unittest.main()
