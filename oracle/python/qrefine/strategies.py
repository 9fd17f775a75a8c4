"""Strategies for Hypothesis, which is imported only when one is made."""

from typing import TYPE_CHECKING, Any

from ._library import generate
from ._messages import Error, Message

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy


def requests(op: str, *, bits: int = 16, **restrictions: Any) -> "SearchStrategy[Message]":
    """The cases of `qrefine gen`, at sizes up to `bits`. A failure shrinks to the smallest size.

    The restrictions are named as gen's flags: only, family, D, max_bits, degree (N, or a pair),
    narrow, convention and invalid. Raises Error if one is wrong, or if they leave no case.
    """
    from hypothesis import reject, strategies

    options: Message = {"op": op, **restrictions}
    for key in "only", "family":
        if isinstance(options.get(key), str):
            options[key] = str(options[key]).split(",")
    if not 2 <= bits <= 65536:
        raise Error("limit", "the size of a case is from 2 to 65536 bits")
    generate(options, 0, bits)

    def case(size: int, position: int) -> Message:
        try:
            return generate(options, position, size)
        except Error:
            reject()  # No case of this size meets the restrictions.
            raise

    sizes = sorted({max(bits >> halvings, 2) for halvings in range(16)} | {min(bits, 3)})
    return strategies.builds(case, strategies.sampled_from(sizes), strategies.integers(0, 10**6))
