"""Long work shows its progress on a terminal, and nothing else does."""

import os
import pty
import select
import subprocess
import tempfile
import unittest

REQUESTS = b'{"op":"refine","integers":[4,6]}\n' * 100
ERASE = b"\r\x1b[K"


def has_output(descriptor: int) -> bool:
    return bool(select.select([descriptor], [], [], 0)[0])


class Progress(unittest.TestCase):
    def start(self, words: list[str], channel: tuple[int, int]) -> "subprocess.Popen[bytes]":
        """Runs qrefine into a file, with its standard error on the channel's second end."""
        for descriptor in channel:
            self.addCleanup(os.close, descriptor)
        with tempfile.TemporaryFile() as output:
            program = subprocess.Popen(["timeout", "120", "qrefine", *words], bufsize=0,
                                       stdin=subprocess.PIPE, stdout=output, stderr=channel[1])
        self.addCleanup(program.__exit__, None, None, None)
        self.addCleanup(program.terminate)
        return program

    def test_work_is_shown_and_erased_but_waiting_is_not(self) -> None:
        idle, piped, busy = pty.openpty(), os.pipe(), pty.openpty()
        self.start(["refine"], idle)
        programs = [self.start(["eval"], piped), self.start(["eval"], busy)]
        shown = b""
        while shown.count(b"working: ") < 2:
            for program in programs:
                assert program.stdin
                program.stdin.write(REQUESTS)
            shown += os.read(busy[0], 4096) if has_output(busy[0]) else b""
        for program in programs:
            program.communicate()
            self.assertEqual(program.returncode, 0)
        while not shown.endswith(ERASE) and select.select([busy[0]], [], [], 60)[0]:
            shown += os.read(busy[0], 4096)
        self.assertRegex(shown, rb"\A(\rworking: \d+ s\x1b\[K)+\r\x1b\[K\Z")
        self.assertFalse(has_output(idle[0]))
        self.assertFalse(has_output(piped[0]))


if __name__ == "__main__":
    unittest.main()
