"""Finds the mutants of a tree, and writes sources in which each can be switched on at run time."""

import collections
import dataclasses
import hashlib
import pathlib
import re
from collections.abc import Callable, Iterator

# QREFINE_MUTANT names the mutant to switch on. QREFINE_REACHED names a file, which gets the number
# of each mutant whose code runs.
SWITCH = r"""#pragma clang diagnostic ignored "-Weverything"
#ifndef QREFINE_SWITCH
#define QREFINE_SWITCH
#include <cstdio>
#include <cstdlib>
template <int number>
bool qrefine_switch() {
  static const bool is_on = [] {
    if (const char* path = std::getenv("QREFINE_REACHED")) {
      std::FILE* file = std::fopen(path, "a");
      std::fprintf(file, "%d\n", number);
      std::fclose(file);
    }
    const char* chosen = std::getenv("QREFINE_MUTANT");
    return chosen != nullptr && std::atoi(chosen) == number;
  }();
  return is_on;
}
#define QREFINE_MUTANT(number) (!__builtin_is_constant_evaluated() && qrefine_switch<number>())
#endif
#line 1
"""

NO_CODE = re.compile(r"""//.*|/\*.*?\*/|^#.*|"(?:\\.|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\])'"""
                     r"|\b(?:static_)?assert\([^;]*;", re.M)
# A throw at the top level of a function belongs to a helper reject_*, whose calls count instead.
REJECTION = re.compile(r"(?<=    )(?:throw Rejection|throw MissingWitness|reject_\w+)\("
                       r"|(?<=\{)false(?=, (?:_|\w+\.reason))")
# clang-format puts spaces around a binary operator, and none around a template's brackets.
COMPARISON = re.compile(r"(?<= )(?:[<>]=?|[=!]=)(?=\s)")
END_OF_OPERAND = re.compile(r"[,;?]|(?<= )(?::|&&|\|\||[-+*/|&^]?=|[=!]=)(?=\s)|\breturn\b")


@dataclasses.dataclass(frozen=True)
class Mutant:
    path: str
    start: int
    end: int
    name: str  # The path and the code, so that it outlasts changes elsewhere in the file.

    @property
    def number(self) -> int:
        """Looks random, and depends on the name alone."""
        return int(hashlib.sha256(self.name.encode()).hexdigest()[:7], 16)


def operand_end(code: str, position: int, step: int) -> int:
    """Where the operand ends that lies at `position`, to the right (step 1) or the left (-1)."""
    inward, outward = ("([{", ")]}")[::step]
    depth = 0
    while True:
        depth += (code[position] in inward) - (code[position] in outward)
        if depth < 0:
            return position + (step < 0)
        if depth == 0 and (match := END_OF_OPERAND.match(code, position)):
            return match.end() if step < 0 else position
        position += step


def rejections(code: str) -> Iterator[tuple[int, int]]:
    for match in REJECTION.finditer(code):
        yield match.start(), operand_end(code, match.start(), 1)


def comparisons(code: str) -> Iterator[tuple[int, int]]:
    for match in COMPARISON.finditer(code):
        yield operand_end(code, match.start() - 1, -1), operand_end(code, match.end(), 1)


def find_mutants(root: pathlib.Path, folder: str,
                 spans: Callable[[str], Iterator[tuple[int, int]]]) -> Iterator[Mutant]:
    for file in sorted((root / folder).rglob("*.[ch]pp")):
        text = file.read_text()
        path = str(file.relative_to(root))
        seen: collections.Counter[str] = collections.Counter()
        for start, end in spans(NO_CODE.sub(lambda match: "_" * len(match[0]), text)):
            code = text[start:text.index("\n", end) if text[start:end] == "false" else end]
            name = f"{path}: {' '.join(code.split())[:80].rstrip()}"
            seen[name] += 1
            yield Mutant(path, start, end, name + "'" * (seen[name] - 1))


def with_switches(text: str, mutants: list[Mutant]) -> str:
    """A mutant goes on where the checker would reject, or has a comparison negated."""
    insertions = []
    for mutant in mutants:
        switch = f"QREFINE_MUTANT({mutant.number})"
        is_statement = text.startswith(("throw ", "reject_"), mutant.start)
        before, after = ((f"{switch} ? void() : ", "") if is_statement
                         else (" (static_cast<bool>(", f") != {switch}) "))
        insertions += [(mutant.start, before), (mutant.end, after)]
    for position, insertion in sorted(insertions, reverse=True):
        text = text[:position] + insertion + text[position:]
    return SWITCH + text
