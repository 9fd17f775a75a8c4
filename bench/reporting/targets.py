"""The targets, and the figures that are held against them."""

from collections.abc import Iterator
from dataclasses import dataclass

from .results import Results

MAIN_WORKLOADS = ("random", "dense")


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


def growth(results: Results, contender: str, workload: str) -> tuple[float, float]:
    """The worst factors of time and of memory over the tenfold steps in size."""
    sizes = results.sizes(contender, workload)
    steps = [(results.get(contender, workload, size), results.get(contender, workload, 10 * size))
             for size in sizes if 10 * size in sizes]
    return (max(after.seconds / before.seconds for before, after in steps),
            max(after.memory / before.memory for before, after in steps))


def whole_process(results: Results) -> Iterator[Target]:
    for workload, one_thread in (("random", 3.5), ("dense", 4)):
        tree = results.seconds("product_tree", workload, 100_000)
        for contender, flags, most in (("program", "one thread", one_thread),
                                       ("program_default", "default flags", 2.5)):
            yield Target(f"{workload}, k = 100,000, {flags}", "Product trees, whole process",
                         results.seconds(contender, workload, 100_000) / tree, most=most)
            # Only a processor with AVX-512 IFMA runs these.
            if narrow := results.find(f"{contender}_avx2", workload, 100_000):
                yield Target(f"{workload}, k = 100,000, {flags}, AVX2 alone",
                             "Product trees, whole process", narrow.seconds / tree, most=most)
    for workload in results.below("check"):
        for size in results.sizes("check", workload):
            ratio = (results.seconds("check", workload, size)
                     / results.seconds("eval", workload, size))
            yield Target(f"{workload}, {size:,}", "check, times eval", ratio, most=20)
    for contender in ("program", "eval", "check"):
        if million := results.find(contender, "random", 1_000_000):
            yield Target(f"random, k = 1,000,000, {contender}", "GiB resident",
                         million.resident / 2**30, most=2)


def against_peers(results: Results) -> Iterator[Target]:
    for workload, speedup, gcds in (("random", 100, 2), ("dense", 20, 6)):
        case = f"{workload}, k = 10,000"
        ours = results.seconds("ideals", workload, 10_000)
        if flint := results.find("flint", workload, 10_000):
            yield Target(case, "Times as fast as FLINT", flint.seconds / ours, least=speedup)
        yield Target(case, "Batch gcds",
                     ours / results.seconds("batch_gcd", workload, 10_000), most=gcds)
    for workload in MAIN_WORKLOADS:
        ours = results.seconds("ideals", workload, 1000)
        for peer, subject in (("pari_ideal_scan", "ideals"), ("pari_norms_only", "norms")):
            yield Target(f"{workload}, k = 1,000", f"Times as fast as PARI/GP on the {subject}",
                         results.seconds(peer, workload, 1000) / ours, least=30)


def growth_targets(results: Results, contender: str, workload: str) -> Iterator[Target]:
    sizes = results.sizes(contender, workload)
    case = f"{contender}, {workload}, {sizes[0]:,} to {sizes[-1]:,}"
    time, memory = growth(results, contender, workload)
    yield Target(case, "Time for ten times the input, worst step", time, most=25)
    yield Target(case, "Memory for ten times the input, worst step", memory, most=12)


def scaling(results: Results) -> Iterator[Target]:
    for workload in results.below("ideals"):
        if workload != "tiny":
            yield from growth_targets(results, "ideals", workload)
    for workload in results.below("gmp_gcd"):
        sizes = results.sizes("gmp_gcd", workload)
        gcds = [results.seconds("ideals", workload, size)
                / results.seconds("gmp_gcd", workload, size) for size in sizes]
        for size, before, after in zip(sizes[1:], gcds, gcds[1:]):
            yield Target(f"ideals, {workload}, up to {size:,}",
                         "Growth in a tenfold step, times that of GMP's gcd", after / before,
                         most=1)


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


def relations(results: Results) -> Iterator[Target]:
    for name, case, most in (("power_product_of_1000", "power_product, 1,000 elements", 1),
                             ("relations_of_200", "relations, 200 elements", 10)):
        yield Target(case, "Seconds, slower field",
                     max(results.seconds(name, field) for field in ("real", "imaginary")),
                     most=most)
    for command, count in (("eval", 3000), ("relations", 3000), ("eval", 4000)):
        run = results.get("sieved", command, count)
        yield Target(f"relations of {count:,} sieved numbers, by {command}",
                     "Peak memory, times the output", run.resident / run.output, most=4)
    for name, region in (("sparse", "near 0"), ("sparse_far", "far from 0")):
        if sparse := results.find("sieved", name, 10_000):
            case = f"sparse relations of 10,000 sieved numbers {region}"
            yield Target(case, "Seconds", sparse.seconds, most=60)
            yield Target(case, "GiB resident", sparse.resident / 2**30, most=1)


def forms(results: Results) -> Iterator[Target]:
    for kind in ("definite", "indefinite"):
        problem = (f"compose_{kind}", 1024)
        ratio = results.seconds("pari_qfbcomp", *problem) / results.seconds("qrefine", *problem)
        yield Target(f"compose, {kind}, 1,024 bits", "Times as fast as qfbcomp", ratio, least=1)


def any_degree(results: Results) -> Iterator[Target]:
    for workload in ("split", "elements", "singular"):
        case = f"degree 4, {workload}, k = 4,000"
        if pari := results.find("quartic_pari", workload, 4000):
            yield Target(case, "Process, times as fast as PARI/GP",
                         pari.seconds / results.seconds("quartic_program", workload, 4000),
                         least=20)
        yield Target(case, "Times the refinement of the norms",
                     results.seconds("quartic", workload, 4000)
                     / results.seconds("quartic_norms", workload, 4000), most=10)
        yield from growth_targets(results, "quartic", workload)
    for shape in results.below("deep"):
        yield Target(f"deep index, {shape}, 3,000 to 30,000", "Time for ten times the input",
                     results.seconds("deep", shape, 30_000) / results.seconds("deep", shape, 3000),
                     most=25)
    for degree in results.below("products"):
        yield Target(f"products of three, degree {degree}", "Process, times PARI's norms",
                     results.seconds("products", degree) / results.seconds("products_pari", degree),
                     most=5)
    for workload in ("cyclotomic", "products", "radicals"):
        yield Target(f"relations, degree 48, {workload}", "Times as fast as LLL in PARI/GP",
                     results.seconds("degree_48_pari", workload)
                     / results.seconds("degree_48", workload), least=1)


def factoring(results: Results) -> Iterator[Target]:
    for bits in results.below("sieve"):
        case = f"two primes, {bits} bits"
        yield Target(case, "Times FLINT's sieve",
                     results.seconds("sieve", bits) / results.seconds("flint", bits), most=2)
        yield Target(case, "Checker, times the engine",
                     results.seconds("checker", bits) / results.seconds("engine", bits), most=10)


def maximal_orders(results: Results) -> Iterator[Target]:
    disguises = ("order_long_element", "order_semiprime", "order_power_of_six")
    for degree in results.sizes("pari", disguises[0]):
        ours, pari = (sum(results.seconds(contender, name, degree) for name in disguises)
                      for contender in ("qrefine", "pari"))
        yield Target(f"maximal orders in disguise, degree {degree}", "Times nfbasis", ours / pari,
                     most=2)


def field_classes(results: Results) -> Iterator[Target]:
    for question in ("field_classes", "field_units"):
        ratio = max(results.seconds("qrefine", question, field)
                    / results.seconds("pari", question, field)
                    for field in results.below("qrefine", question))
        yield Target(f"{question}, worst field", "Times the time of PARI/GP", ratio, most=3)


def targets(subjects: dict[str, Results]) -> list[Target]:
    parts = (("refine", whole_process), ("refine", against_peers), ("refine", scaling),
             ("refine", small_cases), ("relations", relations), ("forms", forms),
             ("fields", any_degree),
             ("classes", field_classes), ("factoring", factoring), ("primes", maximal_orders))
    return [target for subject, part in parts if subject in subjects
            for target in part(subjects[subject])]
