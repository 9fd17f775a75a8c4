"""Compares both engines with PARI/GP on norm equations in relative extensions."""

import json
import os
import subprocess
import sys
import unittest

DEPTH = int(os.environ.get("QREFINE_DEPTH", "1"))
PARI = [sys.executable, "oracle/adapters/pari/adapter.py"]
SOLVERS = [PARI, ["qrefine", "eval"], ["qrefine", "eval", "--engine", "reference"]]


def through(command: list[str], values: list[dict]) -> list[dict]:
    text = "".join(json.dumps(value) + "\n" for value in values)
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=False)
    return [json.loads(line) for line in done.stdout.splitlines()]


class RelativeNorms(unittest.TestCase):
    def counts_of(self, solver: list[str], requests: list[dict]) -> list[int]:
        """The numbers of solutions, once the checker has accepted them."""
        pairs = [{"request": request, "response": response}
                 for request, response in zip(requests, through(solver, requests), strict=True)]
        for pair, verdict in zip(pairs, through(["qrefine", "check"], pairs), strict=True):
            self.assertEqual(verdict.get("verdict"), "accept", (solver, pair, verdict))
        return [len(pair["response"]["solutions"]) for pair in pairs]

    def test_pari_and_both_engines_agree(self) -> None:
        requests = []
        for degrees, count in ("2", 24), ("3", 12), ("4-6", 4):
            command = ["qrefine", "gen", "--op", "norm_equation", "--degree", degrees,
                       "--bits", "24", "--count", str(count * DEPTH)]
            requests += [case["request"] for case in through(command, [])]
        self.assertEqual(len(requests), 40 * DEPTH)
        theirs, *ours = (self.counts_of(solver, requests) for solver in SOLVERS)
        self.assertEqual(ours, [theirs, theirs])
        self.assertGreater(sum(theirs), len(requests) // 2)

    def test_the_checker_confirms_table_c(self) -> None:
        rows = [(8, 10), (343, 1), ([1, 1, -1, -1, 2], 1), ([0, 5, 0, -3, 2], 1)][:DEPTH]
        requests = [{"op": "norm_equation", "base_polynomial": [7, 0, -4, 0, 1],
                     "polynomial": [[0, -1, 0, 0, 1], 0, 0, 0, 0, 1], "n": n} for n, _ in rows]
        self.assertEqual(self.counts_of(PARI, requests), [count for _, count in rows])


if __name__ == "__main__":
    unittest.main()
