"""Small changes to a request or a response. Most make it wrong, and some keep it right."""

import copy
import random
from collections.abc import Iterator

from programs import Json


def places(value: Json) -> Iterator[tuple[Json, Json]]:
    """Each list or object inside the value, with each of its positions or keys."""
    if isinstance(value, (dict, list)):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            if key != "op":
                yield value, key
                yield from places(value[key])


def changed(original: Json, rng: random.Random) -> Json:
    """A copy with one number changed, or with one part lost, doubled or of another type."""
    value = copy.deepcopy(original)
    parent, key = rng.choice(list(places(value)))
    old = parent[key]
    if rng.random() < 0.05:
        del parent[key]
    elif rng.random() < 0.05:
        parent[key] = rng.choice([None, "x", "", 1.5, True, [], {}])
    elif isinstance(old, bool):
        parent[key] = not old
    elif isinstance(old, list):
        if old and rng.random() < 0.5:
            old.append(rng.choice(old))
        elif old:
            old.pop(rng.randrange(len(old)))
    else:
        n = int(old or 0)
        parent[key] = str(rng.choice([0, 1, -n, n + 1, n - 1, n + 2, n + 4, 2 * n, 4 * n, n // 4]))
    return value


def with_base(response: Json, positions: list[int]) -> Json:
    """The refinement with only these elements of its base, in this sequence."""
    rows = [[[positions.index(j), e] for j, e in row if j in positions]
            for row in response["exponents"]]
    return {**response, "base": [response["base"][j] for j in positions], "exponents": rows,
            "totals": [sum(e for row in rows for at, e in row if at == j)
                       for j in range(len(positions))]}


def rewritten(response: Json, rng: random.Random) -> Json:
    """The same refinement in other words."""
    width = len(response["base"])
    result = with_base(response, rng.sample(range(width), width))
    if "D" in result:
        result["base"] = [[m, a, str(int(b) + 2 * int(a) * rng.randint(-2, 2))]
                          for m, a, b in result["base"]]
    for key in ("lift", "exponents", "totals"):
        if rng.random() < 0.3:
            result.pop(key, None)
        elif rng.random() < 0.1:
            result[key] = None
    return result
