"""Google Benchmark's output, read as figures for one problem each."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SECONDS = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1.0}
SUFFIXES = {"large", "once", "process_time", "real_time", "manual_time", "iterations:1"}


class BenchmarkError(Exception):
    """A benchmark failed, gave a wrong answer or is missing."""


@dataclass(frozen=True)
class Figure:
    seconds: float
    memory: float
    resident: float
    output: float


def read_figure(row: dict[str, Any]) -> Figure:
    if row.get("error_occurred"):
        raise BenchmarkError(f"{row['name']}: {row['error_message']}")
    by_the_clock = row["name"].endswith(("/real_time", "/manual_time"))
    time = row["real_time" if by_the_clock else "cpu_time"] * SECONDS[row["time_unit"]]
    return Figure(time / row.get("problems", 1), row.get("memory", 0), row.get("resident", 0),
                  row.get("output", 0))


class Results:
    """The figures of some output files, by the parts of their names. The best time counts."""

    def __init__(self, files: list[Path]) -> None:
        self.figures: dict[tuple[str, ...], Figure] = {}
        for file in files:
            for row in json.loads(file.read_text() or "{}").get("benchmarks", []):
                name = tuple(part for part in row["name"].split("/") if part not in SUFFIXES)
                figure = read_figure(row)
                if name not in self.figures or figure.seconds < self.figures[name].seconds:
                    self.figures[name] = figure

    def find(self, *name: object) -> Figure | None:
        return self.figures.get(tuple(map(str, name)))

    def get(self, *name: object) -> Figure:
        figure = self.find(*name)
        if figure is None:
            raise BenchmarkError("no result for " + "/".join(map(str, name)))
        return figure

    def seconds(self, *name: object) -> float:
        return self.get(*name).seconds

    def below(self, *prefix: str) -> list[str]:
        """The parts that follow `prefix` in some name, in the order of the run."""
        depth = len(prefix)
        return list(dict.fromkeys(name[depth] for name in self.figures if name[:depth] == prefix))

    def sizes(self, contender: str, workload: str) -> list[int]:
        return sorted(map(int, self.below(contender, workload)))
