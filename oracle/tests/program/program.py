"""Runs the qrefine that is on PATH."""

import subprocess


def shell(command: str, data: bytes = b"") -> tuple[int, str, str]:
    """The status, standard output and standard error."""
    done = subprocess.run(["bash", "-o", "pipefail", "-c", command], input=data,
                          capture_output=True, check=False)
    return done.returncode, done.stdout.decode(), done.stderr.decode()
