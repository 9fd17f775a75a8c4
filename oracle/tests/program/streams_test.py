"""JSON Lines in every encoding, and in a dialogue."""

import json
import subprocess
import unittest

from program import shell

NAME = 'Δ é 𝔭 \u2028 "<&>"'
REQUEST = json.dumps({"id": NAME, "op": "refine", "integers": [4, 6]}, ensure_ascii=False)
RESPONSE = {"id": NAME, "base": ["2", "3"], "exponents": [[[0, 2]], [[0, 1], [1, 1]]],
            "totals": [3, 1]}


class Streams(unittest.TestCase):
    def test_each_line_is_answered_before_the_next_is_sent(self) -> None:
        for encoding, mark, end in (("utf-8", "", "\n"), ("utf-8", "\ufeff", "\r"),
                                    ("utf-16-le", "\ufeff", "\r\n"), ("utf-16-be", "", "\n")):
            with self.subTest(encoding), subprocess.Popen(
                    ["timeout", "60", "qrefine", "eval"],
                    stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
                assert program.stdin and program.stdout
                for start in (mark, "", " " + end):
                    program.stdin.write((start + REQUEST + end).encode(encoding))
                    program.stdin.flush()
                    self.assertEqual(json.loads(program.stdout.readline()), RESPONSE)
                program.stdin.close()
                self.assertEqual(program.stdout.read(), b"")
                self.assertEqual(program.wait(), 0)

    def test_latin_1_becomes_valid_json(self) -> None:
        output = shell("qrefine eval", b'{"id":"caf\xe9","op":"refine","integers":[]}')[1]
        self.assertEqual(json.loads(output)["id"], "café")


if __name__ == "__main__":
    unittest.main()
