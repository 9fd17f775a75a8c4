"""The report, as the Markdown tables of docs/performance.md."""

from collections.abc import Iterator

from .results import Figure, Results
from .targets import MAIN_WORKLOADS, TARGET_WORKLOADS, growth, targets

Rows = Iterator[list[str]]  # The first row is the heading.


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


def duration(figure: Figure | None) -> str:
    if figure is None:
        return ""
    seconds = figure.seconds
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{number(seconds * scale)} {unit}"


def target_rows(results: Results) -> Rows:
    yield ["Case", "Measure", "Figure", "Target", "Met"]
    for target in targets(results):
        bound = f"≥ {target.least}" if target.most is None else f"≤ {target.most}"
        yield [target.case, target.measure, number(target.figure), bound,
               "yes" if target.met() else "**no**"]


def ideal_rows(results: Results) -> Rows:
    columns = {"ideals": "One thread", "two_threads": "Two threads", "batch_gcd": "Batch gcd",
               "flint": "FLINT, norms", "pari_ideal_scan": "PARI, ideals",
               "pari_norms_only": "PARI, norms", "reference": "Reference"}
    yield ["Workload", "k", *columns.values()]
    for workload in (*MAIN_WORKLOADS, "tiny"):
        for k in results.sizes("ideals", workload):
            if workload != "tiny" or k in (2, 4, 8):
                yield [workload, f"{k:,}",
                       *(duration(results.find(name, workload, k)) for name in columns)]


def integer_rows(results: Results) -> Rows:
    yield ["k", "random", "FLINT", "dense", "FLINT"]
    for k in results.sizes("integers", "random"):
        yield [f"{k:,}", *(duration(results.find(name, workload, k))
                           for workload in MAIN_WORKLOADS for name in ("integers", "flint"))]


def shape_rows(results: Results) -> Rows:
    sizes = [size for size in results.sizes("ideals", "dense") if size >= 1000]
    yield ["Workload", *(f"{size:,}" for size in sizes), "Worst step, time", "Worst step, memory"]
    for workload in results.below("ideals"):
        if workload not in (*MAIN_WORKLOADS, "tiny"):
            worst = [number(max(factors)) for factors in zip(*growth(results, workload))]
            yield [workload, *(duration(results.find("ideals", workload, size)) for size in sizes),
                   *(["see the targets"] * 2 if workload in TARGET_WORKLOADS else worst)]


def program_rows(results: Results) -> Rows:
    yield ["Command, k = 10,000", "Triples", "Elements"]
    for flags in results.below("program"):
        yield [f"`qrefine {flags} FILE`",
               *(duration(results.get("program", flags, kind)) for kind in ("triples", "elements"))]


def operation_rows(results: Results) -> Rows:
    sizes = results.sizes("optimized", "sum")
    yield ["Operation", *(title for bits in sizes for title in (f"{bits:,} bits", "Reference"))]
    for operation in results.below("optimized"):
        yield [operation, *(duration(results.get(engine, operation, bits))
                            for bits in sizes for engine in ("optimized", "reference"))]


def form_rows(results: Results) -> Rows:
    yield ["Forms", "Bits", "qrefine", "qfbcomp", "qfbnucomp"]
    for problem in results.below("qrefine"):
        for bits in results.sizes("qrefine", problem):
            yield [problem.removeprefix("compose_"), f"{bits:,}",
                   *(duration(results.find(name, problem, bits))
                     for name in ("qrefine", "pari_qfbcomp", "pari_qfbnucomp"))]


def relation_rows(results: Results) -> Rows:
    yield ["Case", "Real field", "Imaginary field"]
    for name in results.below():
        if name.startswith(("power_product", "relations")):
            yield [name, *(duration(results.find(name, field)) for field in ("real", "imaginary"))]


def markdown(rows: Rows) -> str:
    heading = next(rows)
    lines = [heading, ["---"] * len(heading), *rows]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)


def report(results: Results) -> str:
    tables = {"Ideals": ideal_rows, "Integers": integer_rows, "Other shapes": shape_rows,
              "The program": program_rows, "Single operations": operation_rows,
              "Composition of forms": form_rows, "Power products and relations": relation_rows,
              "Targets": target_rows}
    return "\n".join(f"## {title}\n\n{markdown(rows(results))}" for title, rows in tables.items())
