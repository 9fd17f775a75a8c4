"""The command line of bench/report."""

import argparse
import subprocess
import sys
from pathlib import Path

from .plot import plot
from .results import BenchmarkError, Results
from .tables import report

BENCH = Path(__file__).parents[1]


def planned_runs(large: bool) -> list[tuple[str, str]]:
    """Pairs (subject, filter), for the program bench_SUBJECT of every folder."""
    subjects = sorted({source.parent.name for source in BENCH.glob("*/*_bench.cpp")})
    # The short refinements run twice, far apart, since a shared host has slow spells.
    runs = [("refine", "-/large|/once"), *((subject, "-/large") for subject in subjects)]
    return runs + [(subject, "/large") for subject in subjects if large]


def run_benchmarks(program: Path, pattern: str, out: Path) -> None:
    out.write_text("")  # It stays empty if no name matches.
    subprocess.run([str(program), f"--benchmark_filter={pattern}", "--benchmark_min_time=0.05",
                    f"--benchmark_out={out}"], stdout=sys.stderr, check=True)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="bench/report", description="Run the benchmarks, and hold them against the targets.")
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT",
                        help="only these folders of bench/ (default: all)")
    parser.add_argument("--large", action="store_true", help="add the slowest sizes")
    parser.add_argument("--again", action="store_true", help="report the last run, and run nothing")
    parser.add_argument("--build", type=Path, default=BENCH.parent / "build",
                        metavar="FOLDER", help="the build folder (default: build)")
    options = parser.parse_args()
    runs = planned_runs(options.large)
    if unknown := set(options.subjects) - {subject for subject, _ in runs}:
        parser.error(f"bench/ has no benchmarks in {', '.join(sorted(unknown))}")
    folder = options.build / "bench"
    files: dict[str, list[Path]] = {}
    try:
        for subject, pattern in runs:
            if subject in (options.subjects or [subject]):
                outputs = files.setdefault(subject, [])
                outputs.append(folder / f"{subject}-{len(outputs) + 1}.json")
                if not options.again:
                    run_benchmarks(folder / f"bench_{subject}", pattern, outputs[-1])
        results = {subject: Results(outputs) for subject, outputs in files.items()}
        print(report(results), end="")
        if "refine" in results:
            (folder / "scaling.svg").write_text(plot(results["refine"]))
            print(f"The plot is {folder / 'scaling.svg'}", file=sys.stderr)
    except (BenchmarkError, OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"bench/report: {error}", file=sys.stderr)
        return 1
    return 0
