"""The targets, and the figures that are held against them."""

from collections.abc import Iterator
from dataclasses import dataclass

from .results import Results

MAIN_WORKLOADS = ("random", "dense")
TARGET_WORKLOADS = (*MAIN_WORKLOADS, "conductor", "powers")


@dataclass(frozen=True)
class Target:
    case: str
    measure: str
    figure: float
    least: float | None = None
    most: float | None = None

    def met(self) -> bool:
        return ((self.least is None or self.figure >= self.least)
                and (self.most is None or self.figure <= self.most))


def growth(results: Results, workload: str) -> list[tuple[float, float]]:
    """The factors of time and of memory for each tenfold step, up to the size 100,000."""
    sizes = [size for size in results.sizes("ideals", workload) if size <= 100_000]
    figures = [results.get("ideals", workload, size) for size in sizes]
    return [(after.seconds / before.seconds, after.memory / before.memory)
            for before, after in zip(figures, figures[1:])]


def against_peers(results: Results) -> Iterator[Target]:
    for workload, speedup, gcds in (("random", 100, 2), ("dense", 20, 6)):
        case = f"{workload}, k = 10,000"
        ours = results.seconds("ideals", workload, 10_000)
        yield Target(case, "Times as fast as FLINT",
                     results.seconds("flint", workload, 10_000) / ours, least=speedup)
        yield Target(case, "Batch gcds",
                     ours / results.seconds("batch_gcd", workload, 10_000), most=gcds)
    for workload in MAIN_WORKLOADS:
        ours = results.seconds("ideals", workload, 1000)
        for peer, subject in (("pari_ideal_scan", "ideals"), ("pari_norms_only", "norms")):
            yield Target(f"{workload}, k = 1,000", f"Times as fast as PARI/GP on the {subject}",
                         results.seconds(peer, workload, 1000) / ours, least=30)


def scaling(results: Results) -> Iterator[Target]:
    for workload in TARGET_WORKLOADS:
        steps = growth(results, workload)
        case = f"{workload}, 10 to {10 ** (len(steps) + 1):,}"
        yield Target(case, "Time for ten times the input, worst step",
                     max(time for time, _ in steps), most=25)
        yield Target(case, "Memory for ten times the input, worst step",
                     max(memory for _, memory in steps), most=12)
    if million := results.find("ideals", "random", 1_000_000):
        yield Target("random, k = 1,000,000", "GiB resident", million.resident / 2**30, most=4)


def least_speedup(results: Results, ours: str, peer: str, workload: str) -> tuple[float, int]:
    """The worst ratio over the peer's sizes, and the size that has it."""
    return min((results.seconds(peer, workload, k) / results.seconds(ours, workload, k), k)
               for k in results.sizes(peer, workload))


def small_cases(results: Results) -> Iterator[Target]:
    for workload in MAIN_WORKLOADS:
        ratio, k = least_speedup(results, "integers", "flint", workload)
        yield Target(f"{workload} integers, worst k = {k}", "Times as fast as FLINT", ratio,
                     least=1)
    ratio, k = least_speedup(results, "ideals", "reference", "tiny")
    yield Target(f"tiny, worst k = {k}", "Times as fast as the reference", ratio, least=20)


def other_subjects(results: Results) -> Iterator[Target]:
    for name, case, most in (("power_product_of_1000", "power_product, 1,000 elements", 1),
                             ("relations_of_200", "relations, 200 elements", 10)):
        yield Target(case, "Seconds, slower field",
                     max(results.seconds(name, field) for field in ("real", "imaginary")),
                     most=most)
    for kind in ("definite", "indefinite"):
        problem = (f"compose_{kind}", 1024)
        ratio = results.seconds("pari_qfbcomp", *problem) / results.seconds("qrefine", *problem)
        yield Target(f"compose, {kind}, 1,024 bits", "Times as fast as qfbcomp", ratio, least=1)


def targets(results: Results) -> list[Target]:
    return [target for part in (against_peers, scaling, small_cases, other_subjects)
            for target in part(results)]
