#!/usr/bin/env python3
"""Replaces a corpus by a few inputs that reach the most edges.

Usage: fuzz/minimize.py FUZZER MOST CORPUS MORE_INPUTS
An input whose name is no hash records a fault, and stays in CORPUS.
"""

import hashlib
import pathlib
import re
import subprocess
import sys
import tempfile


def edges_by_input(fuzzer: str, directories: list[str]) -> dict[bytes, set[str]]:
    """libFuzzer's merge lists them in its control file. It leaves out inputs that are too slow."""
    with tempfile.TemporaryDirectory() as work:
        control, empty = pathlib.Path(work, "control"), pathlib.Path(work, "empty")
        empty.mkdir()
        subprocess.run([fuzzer, "-set_cover_merge=1", "-use_counters=0", "-timeout=2",
                        f"-merge_control_file={control}", f"-artifact_prefix={work}/",
                        str(empty), *directories], check=True)
        count, _, *lines = control.read_text().splitlines()
    paths, records = lines[:int(count)], map(str.split, lines[int(count):])
    return {pathlib.Path(paths[int(record[1])]).read_bytes(): set(record[2:])
            for record in records if record[0] == "FT"}


def greedy_cover(edges: dict[bytes, set[str]], most: int) -> list[bytes]:
    chosen: list[bytes] = []
    while len(chosen) < most and any(edges.values()):
        best = max(edges, key=lambda data: (len(edges[data]), -len(data), data))
        chosen.append(best)
        edges = {data: reached - edges[best] for data, reached in edges.items()}
    return chosen


def main(fuzzer: str, most: str, corpus: str, more_inputs: str) -> None:
    chosen = greedy_cover(edges_by_input(fuzzer, [corpus, more_inputs]), int(most))
    if not chosen:
        sys.exit(f"{fuzzer} reported no edges")
    for path in pathlib.Path(corpus).iterdir():
        if re.fullmatch("[0-9a-f]{40}", path.name):
            path.unlink()
    for data in chosen:
        pathlib.Path(corpus, hashlib.sha1(data).hexdigest()).write_bytes(data)


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
