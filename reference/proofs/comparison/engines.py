"""Compares both engines with the proved program: on refusals, on forms and on large problems."""

import collections
import math
import pathlib
import random
import re
import subprocess

from changes import changed
from programs import PROVED, QREFINE, Json, ask, code_of, engine, exchange, fail, generate
from programs import operations, refinements, require_same

ENGINES = ("reference", "optimized")
CODES = """syntax bad_discriminant bad_ideal zero not_in_order not_invertible not_divisible
    not_an_overorder""".split()

# The folders of optimized/src/ that refine needs, and the share of each one's lines to reach.
COVERED = ("integers/coprime", "integers/trees", "quadratic/refine")
LEAST_COVERAGE = 0.8


def compare_refusals(count: int) -> None:
    rng = random.Random(2)
    requests = [changed(case["request"], rng) for case in generate(operations(), count, 16)]

    def outcomes(command: list[str]) -> list[Json]:
        return [code_of(reply) or reply for reply in ask(command, requests)]

    proved = outcomes([PROVED])
    for name in ENGINES:
        require_same(f"the {name} engine", requests, proved, outcomes(engine(name)))
    seen = collections.Counter(outcome for outcome in proved if isinstance(outcome, str))
    if missing := [code for code in CODES if not seen[code]]:
        fail(f"no request was refused as {missing[0]}")
    print(f"prove: both engines agree on {count} changed requests, "
          f"and give {seen.total()} of them the same error code")


def compare_forms(count: int) -> None:
    """A reduced definite form is unique. Its matrix is not, so the checker judges that."""
    requests = [case["request"] for bits in (16, 256) for case in generate("reduce", count, bits)
                for a, b, c in [map(int, case["request"]["form"])] if b * b < 4 * a * c]
    proved = ask([PROVED], requests)
    for name in ENGINES:
        require_same(f"the {name} engine", requests, [reply["form"] for reply in proved],
                     [reply["form"] for reply in ask(engine(name), requests)])
    pairs = [{"request": q, "response": r} for q, r in zip(requests, proved)]
    require_same("the checker", pairs, [{"verdict": "accept"}] * len(pairs),
                 ask([QREFINE, "check"], pairs))
    if not requests:
        fail("there was no definite form")
    print(f"prove: both engines give the same {len(requests)} reduced definite forms")


def large_problems(count: int) -> list[Json]:
    """Each has 40 products of the inputs of a small one, their conjugates and some integers."""
    rng = random.Random(3)
    problems = []
    for case in refinements(count, 16) + refinements(count // 4, 64):
        if sum(case["response"]["totals"]) > 100:
            continue
        request = case["request"]
        extra = [rng.getrandbits(rng.choice([4, 16, 70])) + 1 for _ in range(8)]
        if "integers" in request:
            pool = [int(n) for n in request["integers"]] + extra
            products = [math.prod(rng.choices(pool, k=3)) for _ in range(40)]
            problems.append({**request, "integers": [str(n) for n in products]})
            continue
        ideals = request["ideals"] + [[m, a, -int(b)] for m, a, b in request["ideals"]]
        ideals += [[n, 1, int(request["D"]) % 2] for n in extra]
        replies = ask([PROVED], ({"op": "product", "D": request["D"],
                                  "ideals": rng.choices(ideals, k=2)} for _ in range(40)))
        problems.append({**request, "ideals": [reply["ideal"] for reply in replies]})
    return problems


def flat(value: Json) -> list[str]:
    return [word for item in value for word in flat(item)] if isinstance(value, list) \
        else [str(value)]


def report_coverage() -> None:
    report = subprocess.check_output(["gcov", "-n", "lowered/engine.gcda"], text=True)
    found = re.findall(r"File '.*/optimized/src/(.*)'\nLines executed:([\d.]+)% of (\d+)", report)
    for folder in COVERED:
        files = [(pathlib.Path(path).name, float(percent) / 100, int(lines))
                 for path, percent, lines in found if path.startswith(folder)]
        total = sum(lines for _, _, lines in files)
        reached = round(sum(share * lines for _, share, lines in files))
        print(f"prove: they reach {reached} of {total} lines of optimized/src/{folder}: "
              + ", ".join(f"{name} {share:.0%}" for name, share, _ in files))
        # The transforms run only on a processor that has their instructions.
        files = [file for file in files if not re.search("transform|kernel", file[0])]
        if not files or sum((share - LEAST_COVERAGE) * lines for _, share, lines in files) < 0:
            fail(f"that is less than {LEAST_COVERAGE:.0%}")


def compare_large(count: int, tunings: int) -> None:
    large = large_problems(count)
    requests = large + [case["request"] for bits, many in ((16, 20 * count), (256, 2 * count))
                        for case in refinements(many, bits)]
    proved = ask([PROVED], requests)
    for name in ENGINES:
        require_same(f"the {name} engine", large, proved[:len(large)], ask(engine(name), large))

    lines: list[str] = []
    expected = []
    for request, reply in zip(requests, proved):
        inputs = flat([request.get("D", 0), request.get("ideals", request.get("integers"))])
        rows = [[len(row), row] for row in reply["exponents"]]
        for _ in range(tunings):
            lines.append(" ".join([str(len(lines)), *inputs]))
            expected.append(flat([reply.get("D", []), reply.get("lift", []), reply["base"], rows,
                                  reply["totals"]]))
    pathlib.Path("lowered/engine.gcda").unlink(missing_ok=True)
    require_same("the optimized engine with lowered thresholds", lines, expected,
                 [line.split() for line in exchange(["lowered/engine"], lines)])
    print(f"prove: both engines agree on {len(large)} problems of 40 inputs, and the optimized one "
          f"on {len(lines)} runs of {len(requests)} problems with lowered thresholds")
    report_coverage()
