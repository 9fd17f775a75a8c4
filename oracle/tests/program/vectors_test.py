"""The committed vectors and their schema."""

import json
import pathlib
import tempfile
import unittest
from typing import Any

from jsonschema import Draft202012Validator

from program import shell

VECTORS = pathlib.Path("oracle/vectors")
SCHEMA = json.loads((VECTORS / "schema-v1.json").read_text())
VALIDATOR = Draft202012Validator(SCHEMA)


def contents(directory: pathlib.Path) -> dict[str, str]:
    return {path.stem: path.read_text() for path in directory.glob("*.jsonl")}


def cases(text: str) -> list[Any]:
    return [json.loads(line) for line in text.splitlines()]


class Vectors(unittest.TestCase):
    def test_they_regenerate(self) -> None:
        with tempfile.TemporaryDirectory() as directory:
            self.assertEqual(shell(f"{VECTORS}/regenerate '{directory}'"), (0, "", ""))
            fresh, committed = contents(pathlib.Path(directory)), contents(VECTORS)
        stale = [op for op in {*fresh, *committed} if fresh.get(op) != committed.get(op)]
        self.assertEqual(stale, [], "if the change is meant, run oracle/vectors/regenerate")

    def test_the_optimized_engine_passes_them_all(self) -> None:
        count = sum(len(cases(text)) for text in contents(VECTORS).values())
        _, output, _ = shell(f"qrefine conform --vectors {VECTORS} -- qrefine eval")
        self.assertIn(f"PASSED: {count} passed, 0 failed, 0 skipped\n", output)

    def test_the_schema_has_exactly_the_operations(self) -> None:
        Draft202012Validator.check_schema(SCHEMA)
        self.assertEqual(SCHEMA["version"], 1)
        names = set(contents(VECTORS))
        self.assertEqual(set(SCHEMA["properties"]["request"]["properties"]["op"]["enum"]), names)
        self.assertEqual({rule["$ref"].removeprefix("#/$defs/op_") for rule in SCHEMA["allOf"]},
                         names)

    def test_the_schema_accepts_each_case_and_a_refusal(self) -> None:
        for text in contents(VECTORS).values():
            for case in cases(text):
                VALIDATOR.validate(case)
        refusal = json.loads(shell("qrefine eval", b'{"op":"refine","integers":[0]}')[1])
        VALIDATOR.validate({**case, "response": refusal})

    def test_the_schema_constrains_every_field(self) -> None:
        for op, text in contents(VECTORS).items():
            fields = {(part, key): case for case in cases(text)
                      for part in ("request", "response") for key in case[part]}
            for (part, key), case in fields.items():
                spoiled = {**case, part: {**case[part], key: "1.5"}}
                self.assertFalse(VALIDATOR.is_valid(spoiled), f"{op}: {part}.{key}")


if __name__ == "__main__":
    unittest.main()
