"""The log-log plot of time against the number of inputs, as SVG."""

import math

from .results import Results
from .targets import MAIN_WORKLOADS

# contender: (label, colour, dashes)
CURVES = {
    "ideals": ("qrefine", "#0072b2", "none"),
    "two_threads": ("qrefine, two threads", "#0072b2", "6 4"),
    "batch_gcd": ("batch gcd of the norms", "#666666", "2 3"),
    "flint": ("FLINT on the norms", "#d55e00", "none"),
    "pari_ideal_scan": ("PARI/GP on the ideals", "#009e73", "none"),
    "reference": ("reference engine", "#cc79a7", "none"),
}
TIMES = ("1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s")
SIZES = ("10", "100", "10³", "10⁴", "10⁵")
LEFT, TOP, PANEL, DECADE_X, DECADE_Y = 70, 40, 420, 82, 42
BOTTOM = TOP + DECADE_Y * (len(TIMES) - 1)


def text(x: float, y: float, content: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{content}</text>'


def line(points: list[tuple[float, float]], colour: str, dashes: str, width: int) -> str:
    places = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return (f'<polyline points="{places}" fill="none" stroke="{colour}" '
            f'stroke-width="{width}" stroke-dasharray="{dashes}"/>')


def panel(results: Results, workload: str, left: int) -> list[str]:
    right = left + DECADE_X * (len(SIZES) - 1)
    parts = [text((left + right) / 2, TOP - 16, workload),
             text((left + right) / 2, BOTTOM + 38, "inputs")]
    for i, label in enumerate(TIMES):
        y = BOTTOM - i * DECADE_Y
        parts += [line([(left, y), (right, y)], "#dddddd", "none", 1),
                  text(left - 8, y + 4, label, "end")]
    for i, label in enumerate(SIZES):
        x = left + i * DECADE_X
        parts += [line([(x, TOP), (x, BOTTOM)], "#dddddd", "none", 1), text(x, BOTTOM + 18, label)]
    for contender, (_, colour, dashes) in CURVES.items():
        points = [(left + DECADE_X * (math.log10(k) - 1),
                   BOTTOM - DECADE_Y * (math.log10(results.seconds(contender, workload, k)) + 6))
                  for k in results.sizes(contender, workload) if k >= 10]
        parts.append(line(points, colour, dashes, 2))
        parts += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5" fill="{colour}"/>' for x, y in points]
    return parts


def legend() -> list[str]:
    parts = []
    for i, (label, colour, dashes) in enumerate(CURVES.values()):
        x, y = LEFT + 260 * (i % 3), BOTTOM + 64 + 20 * (i // 3)
        parts += [line([(x, y), (x + 30, y)], colour, dashes, 2),
                  text(x + 38, y + 4, label, "start")]
    return parts


def plot(results: Results) -> str:
    width, height = PANEL * len(MAIN_WORKLOADS) + 10, BOTTOM + 104
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
             'font-family="sans-serif" font-size="13">',
             f'<rect width="{width}" height="{height}" fill="white"/>']
    for i, workload in enumerate(MAIN_WORKLOADS):
        parts += panel(results, workload, LEFT + i * PANEL)
    return "\n".join([*parts, *legend(), "</svg>", ""])
