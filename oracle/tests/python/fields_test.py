"""Fields of any degree through the Python package, and so through the C library."""

import pathlib
import sys
import unittest

from hypothesis import given, settings

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parents[2] / "python"))
import qrefine  # noqa: E402


class AnyDegree(unittest.TestCase):
    def test_a_known_refinement(self) -> None:
        request = {"op": "refine", "polynomial": [-432, 0, 0, 1], "ideals": [[2], [[0, 1, 0, 1]]]}
        for engine in "optimized", "reference":
            response = qrefine.answer(request, engine)
            self.assertEqual(response["lift"], 8)
            self.assertEqual(response["exponents"], [[[0, 3]], [[0, 4], [1, 1]]])
            self.assertEqual(qrefine.check(request, {**response, "totals": [7, 2]}).reason,
                             "wrong_product")

    @settings(deadline=None, derandomize=True, max_examples=20, database=None)
    @given(qrefine.strategies.requests("refine", degree=(3, 4), bits=4))
    def test_an_answer_is_its_own_refinement(self, request: qrefine.Message) -> None:
        self.assertIn(len(request["polynomial"]), (4, 5))
        response = qrefine.answer(request)
        self.assertTrue(qrefine.check(request, response))
        again = qrefine.answer({**request, "order": response["order"], "ideals": response["base"]})
        self.assertEqual((again["lift"], again["base"]), (1, response["base"]))


if __name__ == "__main__":
    unittest.main()
