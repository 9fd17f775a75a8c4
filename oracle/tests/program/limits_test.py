"""Input past a limit is refused under a cap on memory and on processor time."""

import json
import subprocess
import unittest
from pathlib import Path

from program import shell

CAPPED = "ulimit -v 400000 -t 20; timeout 300 qrefine"
SMALL = b'{"op":"refine","integers":[6]}\n'


def codes(output: str) -> list[str]:
    return [json.loads(line).get("error", {}).get("code", "") for line in output.splitlines()]


class Limits(unittest.TestCase):
    def test_text(self) -> None:
        for text in ("2^(10^12)", "9^9^9^9", "2^(2^24)", "D=-4\n(2+i)^(10^15)", "(" * 10**6,
                     "2^" * 10**6 + "2", "√" * 10**6 + "2", "9" * 6 * 10**6,
                     "2^16000000\n" * 10**4, "2^16000000+" * 10**4 + "1",
                     "2^16000000*" * 10**4 + "1", "(" + "3*" * 10**5 + "3)^(2^16000000)"):
            with self.subTest(text[:30]):
                status, output, errors = shell(f"{CAPPED} refine", text.encode())
                self.assertEqual((status, output), (2, ""))
                self.assertRegex(errors, r"^qrefine: line \d+, column \d+: .* \[limit\]\n$")

    def test_eval_goes_on(self) -> None:
        power = b'{"op":"power","D":-4,"ideal":[1,5,4],"exponent":1000000000000000}\n'
        long_number = b'{"op":"refine","integers":[' + b"9" * 6 * 10**6 + b"]}\n"
        brackets = b"[" * 10**6 + b"\n"
        status, output, _ = shell(f"{CAPPED} eval", power + brackets + long_number + SMALL)
        self.assertEqual((status, codes(output)), (0, ["limit", "limit", "limit", ""]))

    def test_eval_skips_a_line_that_is_larger_than_its_memory(self) -> None:
        endless = "{ head -c 420000000 /dev/zero; echo; cat; }"
        status, output, _ = shell(f"{endless} | ({CAPPED} eval)", SMALL)
        self.assertEqual((status, codes(output)), (0, ["limit", ""]))

    def test_a_long_stream_takes_no_more_memory(self) -> None:
        with subprocess.Popen(["qrefine", "eval"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as program:
            def peak_kilobytes_after(lines: int) -> int:
                assert program.stdin and program.stdout
                for _ in range(lines):
                    program.stdin.write((" " * 10**4).encode() + SMALL)
                    program.stdin.flush()
                    self.assertIn(b"base", program.stdout.readline())
                status = Path(f"/proc/{program.pid}/status").read_text()
                return int(status.split("VmHWM:")[1].split()[0])

            early = peak_kilobytes_after(100)
            self.assertLess(peak_kilobytes_after(2000), early + 1000)


if __name__ == "__main__":
    unittest.main()
