"""Compares both engines with PARI's prime ideals, in degrees 2 to 8."""

import json
import os
import pathlib
import subprocess
import unittest

ROUNDS = 35 * int(os.environ.get("QREFINE_DEPTH", "1"))
CASES = pathlib.Path(__file__).with_name("factorization_cases.gp")


def output_of(command, text):
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def answers_of(engine, requests):
    return output_of(["qrefine", "eval", "--engine", engine],
                     "".join(json.dumps(request) + "\n" for request in requests))


class AgainstFactorizations(unittest.TestCase):
    def test_bases_and_unit_relations(self):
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


if __name__ == "__main__":
    unittest.main()
