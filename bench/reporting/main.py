"""The command line of bench/report."""

import argparse
import subprocess
import sys
from pathlib import Path

from .plot import plot
from .program import time_program
from .results import BenchmarkError, Results
from .tables import report

QUICK = ("bench_refine", "-/large|^flint/.*/10000/", 0.05)
# output: (program, filter, least seconds for each benchmark). The quick benchmarks run three times,
# far apart, since a shared host has slow spells.
RUNS = {
    "first": QUICK,
    "flint": ("bench_refine", "^flint/.*/10000/", 0.05),
    "second": QUICK,
    "operations": ("bench_operations", ".", 0.05),
    "forms": ("bench_forms", ".", 0.2),
    "relations": ("bench_relations", ".", 0.2),
    "third": QUICK,
}
# The million has a process to itself, whose peak size is the figure.
LARGE_RUNS = {
    "large": ("bench_refine", "/100000/large", 0.1),
    "million": ("bench_refine", "/1000000/large", 0.1),
}


def run_benchmarks(program: Path, pattern: str, seconds: float, out: Path) -> None:
    subprocess.run([str(program), f"--benchmark_filter={pattern}",
                    f"--benchmark_min_time={seconds}", f"--benchmark_out={out}"],
                   stdout=sys.stderr, check=True)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="bench/report", description="Run the benchmarks, and hold them against the targets.")
    parser.add_argument("--large", action="store_true", help="add the sizes above 10,000")
    parser.add_argument("--again", action="store_true", help="report the last run, and run nothing")
    parser.add_argument("--build", type=Path, default=Path(__file__).parents[2] / "build",
                        metavar="FOLDER", help="the build folder (default: build)")
    options = parser.parse_args()
    runs = RUNS | LARGE_RUNS if options.large else RUNS
    folder = options.build / "bench"
    try:
        if not options.again:
            time_program(options.build / "qrefine", folder / "program.json")
            for name, (program, pattern, seconds) in runs.items():
                run_benchmarks(folder / program, pattern, seconds, folder / f"{name}.json")
        results = Results([folder / f"{name}.json" for name in ("program", *runs)])
        print(report(results), end="")
        (folder / "scaling.svg").write_text(plot(results))
    except (BenchmarkError, OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"bench/report: {error}", file=sys.stderr)
        return 1
    print(f"The plot is {folder / 'scaling.svg'}", file=sys.stderr)
    return 0
