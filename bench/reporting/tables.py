"""The report, as Markdown tables."""

from collections.abc import Iterator

from .results import Figure, Results
from .targets import MAIN_WORKLOADS, growth, targets

Rows = Iterator[list[str]]  # The first row is the heading.


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


def duration(figure: Figure | None) -> str:
    if figure is None:
        return ""
    seconds = figure.seconds
    units = ((1, "s"), (1e3, "ms"), (1e6, "µs"))
    scale, unit = next((pair for pair in units if seconds * pair[0] >= 1), (1e9, "ns"))
    return f"{number(seconds * scale)} {unit}"


def target_rows(subjects: dict[str, Results]) -> Rows:
    yield ["Case", "Measure", "Figure", "Target", "Met"]
    for target in targets(subjects):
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
        if workload != "tiny":
            yield [workload, *(duration(results.find("ideals", workload, size)) for size in sizes),
                   *map(number, growth(results, "ideals", workload))]


def program_rows(results: Results) -> Rows:
    columns = {"product_tree": "Product tree", "program": "One thread",
               "program_json": "With --json", "program_default": "Default flags", "eval": "eval",
               "check": "check"}
    yield ["Workload", "Size", *columns.values()]
    for workload in results.below("check"):
        for size in sorted({size for name in columns for size in results.sizes(name, workload)}):
            yield [workload, f"{size:,}",
                   *(duration(results.find(name, workload, size)) for name in columns)]


def subject_rows(results: Results) -> Rows:
    """For names like contender/problem, whatever they are. The longer side runs down the page."""
    contenders = results.below()
    problems = list(dict.fromkeys(name[1:] for name in results.figures))
    grid = [["", *contenders],
            *([" ".join(problem), *(duration(results.find(name, *problem)) for name in contenders)]
              for problem in problems)]
    yield from grid if len(problems) >= len(contenders) else [list(row) for row in zip(*grid)]


def markdown(rows: Rows) -> str:
    heading = next(rows)
    lines = [heading, ["---"] * len(heading), *rows]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)


def report(subjects: dict[str, Results]) -> str:
    tables: dict[str, Rows] = {}
    for subject, results in subjects.items():
        if subject == "refine":
            tables |= {"The program": program_rows(results), "Ideals": ideal_rows(results),
                       "Integers": integer_rows(results), "Shapes": shape_rows(results)}
        else:
            tables[f"bench/{subject}"] = subject_rows(results)
    tables["Targets"] = target_rows(subjects)
    return "\n".join(f"## {title}\n\n{markdown(rows)}" for title, rows in tables.items())
