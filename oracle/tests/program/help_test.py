"""Every subcommand has an example that runs, and reports a full disk."""

import re
import unittest

from program import shell


def subcommands() -> list[str]:
    listing = shell("qrefine --help")[1].split("Subcommands:")[1].split("\n\n")[0]
    return re.findall(r"^  (\S+)", listing, re.M)


def example(name: str) -> str:
    parts = re.split(r"^Examples?:\n", shell(f"qrefine {name} --help")[1], flags=re.M)
    return parts[1].strip() if len(parts) == 2 else ""


class Help(unittest.TestCase):
    def test_lists_the_subcommands(self) -> None:
        self.assertLessEqual({"refine", "eval", "check", "gen"}, set(subcommands()))

    def test_each_example_runs_and_fails_on_a_full_disk(self) -> None:
        for name in subcommands():
            with self.subTest(name):
                command = example(name)
                self.assertIn(f"qrefine {name}", command)
                status, output, errors = shell(f"set -e\n{command}")
                self.assertEqual(status, 0, errors)
                self.assertTrue(output)
                status, _, errors = shell(f"set -e; exec >/dev/full\n{command}")
                self.assertEqual(status, 1)
                self.assertIn("cannot write", errors)

    def test_help_and_version_fail_on_a_full_disk(self) -> None:
        for flag in ("--help", "--version"):
            self.assertEqual(shell(f"qrefine {flag} >/dev/full")[0], 1, flag)


if __name__ == "__main__":
    unittest.main()
