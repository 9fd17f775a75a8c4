"""Times the program on a file like the workload `random`, with reading and writing."""

import json
import math
import random
import subprocess
import tempfile
import time
from pathlib import Path

from .results import BenchmarkError

DISCRIMINANT = 189 - 2**64
COMMANDS = ("refine --threads 1", "refine --threads 1 --json", "refine --threads 2")


def problem_files(count: int) -> dict[str, str]:
    """The same principal ideals, written as triples and as their generators."""
    draw = random.Random(1996).getrandbits
    triples = [f"D = {DISCRIMINANT}"]
    elements = triples.copy()
    while len(triples) <= count:
        p, y = draw(127) + 2**127, draw(94) + 2**94
        if math.gcd(p, y) == 1:
            x = 2 * p + y
            a = (x * x - y * y * DISCRIMINANT) // 4
            triples.append(f"(1, {a}, {(2 * p * pow(y, -1, a) + 1) % (2 * a)})")
            elements.append(f"({x} + {y}*sqrt({DISCRIMINANT}))/2")
    return {"triples": "\n".join(triples) + "\n", "elements": "\n".join(elements) + "\n"}


def timed_output(command: list[str], output: Path) -> tuple[float, bytes]:
    """The median time of five runs, and what the command writes."""
    times = []
    for _ in range(5):
        with output.open("wb") as sink:
            start = time.perf_counter()
            subprocess.run(command, stdout=sink, stderr=subprocess.DEVNULL, check=True)
            times.append(time.perf_counter() - start)
    return sorted(times)[2], output.read_bytes()


def time_program(program: Path, out: Path) -> None:
    """Writes the times to `out` in the format of Google Benchmark."""
    rows = []
    responses = set()
    with tempfile.TemporaryDirectory() as name:
        for kind, content in problem_files(10_000).items():
            file = Path(name, kind)
            file.write_text(content)
            for command in COMMANDS:
                seconds, output = timed_output([str(program), *command.split(), str(file)],
                                               Path(name, "output"))
                rows.append({"name": f"program/{command}/{kind}/real_time", "real_time": seconds,
                             "time_unit": "s"})
                if "--json" in command:
                    responses.add(output)
    if len(responses) != 1:
        raise BenchmarkError("the program answers differently for triples and for elements")
    out.write_text(json.dumps({"benchmarks": rows}))
