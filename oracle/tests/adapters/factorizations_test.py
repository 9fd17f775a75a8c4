"""Compares both engines with PARI's prime ideals, in degrees 2 to 8."""

import json
import os
import pathlib
import re
import subprocess
import sys
import unittest
from typing import Any

Json = dict[str, Any]

DEPTH = int(os.environ.get("QREFINE_DEPTH", "1"))
ROUNDS = 35 * DEPTH
ADAPTER = pathlib.Path(__file__).resolve().parents[2] / "adapters/pari/adapter.py"
CASES = pathlib.Path(__file__).with_name("factorization_cases.gp")


def output_of(command: list[str], text: str) -> list[Json]:
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def answers_of(engine: str, requests: list[Json]) -> list[Json]:
    return output_of(["qrefine", "eval", "--engine", engine],
                     "".join(json.dumps(request) + "\n" for request in requests))


class AgainstFactorizations(unittest.TestCase):
    def test_bases_and_unit_relations(self) -> None:
        cases = output_of(["gp", "-qf", "-s", "256M"], f"rounds = {ROUNDS};\n" + CASES.read_text())
        self.assertEqual(len(cases), 2 * ROUNDS)
        answers = answers_of("optimized", cases)
        self.assertEqual(answers_of("reference", cases), answers)

        # PARI has another basis of the maximal order, so its ideals are rewritten.
        rewritten = iter(answers_of("optimized", [
            {"op": "ideal", "polynomial": case["polynomial"], "order": "maximal",
             "generators": generators}
            for case in cases if case["op"] == "refine" for generators, _ in case["expected"]]))
        for case, answer in zip(cases, answers, strict=True):
            self.assertNotIn("error", answer, case)
            if case["op"] == "relations":
                rows = [list(map(int, row)) for row in answer["unit_relations"]]
                self.assertEqual(rows, case["expected"], case)
                continue
            ours = [(ideal, [dict(row).get(j, 0) for row in answer["exponents"]])
                    for j, ideal in enumerate(answer["base"])]
            theirs = [(next(rewritten)["ideal"], column) for _, column in case["expected"]]
            self.assertCountEqual(ours, theirs, case)
            self.assertEqual(answer["lift"], "1", case)

    def test_the_adapter_answers_every_operation(self) -> None:
        report = subprocess.run(
            ["qrefine", "conform", "--degree", "2-6", "--bits", "4", "--count", str(132 * DEPTH),
             "--timeout", "120", "--", sys.executable, str(ADAPTER)],
            stdout=subprocess.PIPE, text=True, check=False)
        self.assertEqual(report.returncode, 0, report.stdout)
        rows = re.findall(r"^\w+ +(\d+) +0 +(\d+)$", report.stdout, re.MULTILINE)
        self.assertEqual(len(rows), 12, report.stdout)
        for passed, skipped in rows:
            self.assertGreater(int(passed), int(skipped), report.stdout)


if __name__ == "__main__":
    unittest.main()
