"""The flags and the exit status of `qrefine refine`."""

import json
import unittest

from program import shell

KNOWN = {
    "conductor.txt": {"D": "-4", "lift": "3", "base": [["3", "1", "0"]], "totals": [2]},
    "notations.txt": {"D": "-20", "base": [["1", "2", "2"], ["1", "3", "2"], ["1", "3", "4"]],
                      "totals": [4, 3, 1]},
    "integers.txt": {"base": [str(2**15 - 1), str(2**15 + 1), str(2**30 + 1),
                              str(2**30 + 2**15 + 1)], "totals": [2, 1, 3, 1]},
    "table.csv": {"D": "-4", "base": [["1", "5", "4"], ["6", "5", "6"]], "totals": [2, 1]},
}


class Refine(unittest.TestCase):
    def test_example_files_on_each_engine(self) -> None:
        for name, known in KNOWN.items():
            for flags in ("", "--engine reference", "--threads 2", "--trace"):
                with self.subTest(name=name, flags=flags):
                    status, output, _ = shell(f"qrefine refine --json {flags} docs/examples/{name}")
                    self.assertEqual(status, 0)
                    response = json.loads(output)
                    self.assertEqual({key: response[key] for key in known}, known)

    def test_every_spelling_of_the_flag(self) -> None:
        for flags in ("-D -12", "-D-12", "--discriminant=-12", "-D '-3*2^2' -", "-D −12"):
            status, output, errors = shell(f"qrefine refine {flags}", b"1 4 2\n1 4 6\n")
            self.assertEqual(status, 0, errors)
            self.assertIn("-12 = 2^2 * (-3)", output)

    def test_units_and_signs(self) -> None:
        self.assertEqual(shell("qrefine refine", b"-1200\n20\n-1\n")[1],
                         "Base:\n  3\n  20\nInputs:\n  -1200 = -3 * 20^2\n  20 = 20\n  -1 = -1\n")
        self.assertEqual(shell("qrefine refine"), (0, "Base: empty\nInputs: none\n",
                                                   "qrefine: note: the file holds no inputs\n"))

    def test_trace_shows_a_lift_at_the_start(self) -> None:
        output = shell("qrefine refine --trace -D -12", b"(1, 2, 2)")[1]
        self.assertIn("(2)  Some inputs are not invertible. Lift by -12 = 2^2 * (-3)\n", output)

    def test_trace_of_integers(self) -> None:
        output = shell("qrefine refine --trace", b"12\n-18")[1]
        self.assertIn("(10) 12 and 18 have the gcd 6 and the quotients 2 and 3\n", output)

    def test_trace_in_a_field_of_degree_3(self) -> None:
        output = shell("qrefine refine --trace --polynomial 'x^3 - 432' 2 x")[1]
        self.assertIn("(7)  The sum <2, x, x^2> is not invertible. Lift by the index 8 to "
                      "Z[x/2, x^2/4]\n", output)

    def test_bad_input_is_status_2_with_a_cause_and_no_output(self) -> None:
        for arguments, cause in (("docs/none.txt", "docs/none.txt: No such file"),
                                 ("docs", "Is a directory"),
                                 ("-D 16", "-D, column 1: 16 is a square"),
                                 ("-D ''", "-D, column 1: expected a number"),
                                 ("-D -4 docs/examples/conductor.txt", "line 2, column 5: D is")):
            with self.subTest(arguments):
                status, output, errors = shell(f"qrefine refine {arguments}")
                self.assertEqual((status, output), (2, ""))
                self.assertIn(cause, errors)

    def test_a_skipped_title_with_digits_is_mentioned(self) -> None:
        status, _, errors = shell("qrefine refine", b"Run 7\n12\n")
        self.assertEqual((status, errors), (0, "qrefine: note: line 1 was skipped as a title\n"))


if __name__ == "__main__":
    unittest.main()
