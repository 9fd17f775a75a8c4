#!/usr/bin/env python3
"""Replaces a corpus by a few inputs that reach the most edges in the least time.

Usage: fuzz/minimize.py FUZZER MOST CORPUS MORE_INPUTS
An input whose name is no hash records a fault, and stays in CORPUS.
"""

import hashlib
import pathlib
import re
import statistics
import subprocess
import sys
import tempfile

MOST_COST_OF_AN_EDGE = 3  # The tests replay the corpus, so a slow input must earn its time.


def edges_by_input(fuzzer: str, directories: list[str]) -> dict[str, set[str]]:
    """libFuzzer's merge lists them in its control file. It leaves out inputs that are too slow."""
    with tempfile.TemporaryDirectory() as work:
        control, empty = pathlib.Path(work, "control"), pathlib.Path(work, "empty")
        empty.mkdir()
        subprocess.run([fuzzer, "-set_cover_merge=1", "-use_counters=0", "-timeout=2",
                        f"-merge_control_file={control}", f"-artifact_prefix={work}/",
                        str(empty), *directories], check=True)
        count, _, *lines = control.read_text().splitlines()
    paths, records = lines[:int(count)], map(str.split, lines[int(count):])
    return {paths[int(record[1])]: set(record[2:]) for record in records if record[0] == "FT"}


def costs_by_input(fuzzer: str, paths: list[str]) -> dict[str, float]:
    """The time of each in units of the mean, plus 1 for its place in the corpus."""
    log = subprocess.run([fuzzer, *paths], check=True, stderr=subprocess.PIPE, text=True).stderr
    times = {path: int(time) for path, time in re.findall(r"Executed (.*) in (\d+) ms", log)}
    mean = max(statistics.mean(times.values()), 1)
    return {path: time / mean + 1 for path, time in times.items()}


def greedy_cover(edges: dict[str, set[str]], costs: dict[str, float], most: int) -> list[str]:
    chosen: list[str] = []
    while len(chosen) < most:
        best = max(edges, key=lambda path: (len(edges[path]) / costs[path], path))
        if len(edges[best]) * MOST_COST_OF_AN_EDGE < costs[best]:
            break
        chosen.append(best)
        edges = {path: reached - edges[best] for path, reached in edges.items()}
    return chosen


def main(fuzzer: str, most: str, corpus: str, more_inputs: str) -> None:
    edges = edges_by_input(fuzzer, [corpus, more_inputs])
    if not any(edges.values()):
        sys.exit(f"{fuzzer} reported no edges")
    cover = greedy_cover(edges, costs_by_input(fuzzer, list(edges)), int(most))
    chosen = [pathlib.Path(path).read_bytes() for path in cover]
    for path in pathlib.Path(corpus).iterdir():
        if re.fullmatch("[0-9a-f]{40}", path.name):
            path.unlink()
    for data in chosen:
        pathlib.Path(corpus, hashlib.sha1(data).hexdigest()).write_bytes(data)


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
