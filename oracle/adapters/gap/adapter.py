#!/usr/bin/env python3
"""Answers `hnf` and `snf` with GAP, which runs as a child process. Use --convention rows."""

import json
import subprocess
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent / "../../python"))  # Unless it is installed.
from qrefine import Message, serve  # noqa: E402

# For each operation, GAP's function, and the protocol's names for the parts of its record.
CALLS = {
    "hnf": ("HermiteNormalFormIntegerMatTransform", {"matrix": "normal", "U": "rowtrans"}),
    "snf": ("SmithNormalFormIntegerMatTransforms",
            {"matrix": "normal", "U": "rowtrans", "V": "coltrans"}),
}


def normal_form(gap: "subprocess.Popen[str]", request: Message) -> Message:
    if request.get("convention") != "rows" or not any(request["matrix"]):
        raise NotImplementedError("only matrices with entries, by rows")
    function, names = CALLS[request["op"]]
    rows = [[int(entry) for entry in row] for row in request["matrix"]]
    parts = ",".join(f"r.{name}" for name in names.values())
    assert gap.stdin and gap.stdout
    print(f'r := {function}({rows});; Print(String([{parts}]), "\\n");', file=gap.stdin, flush=True)
    reply = gap.stdout.readline() or sys.exit("gap has ended without an answer")
    return dict(zip(names, json.loads(reply)))


def main() -> None:
    command = ["gap", "-q", "-A", "-r", "-n", "--quitonbreak",
               "-c", 'SetPrintFormattingStatus("*stdout*", false);']
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as gap:
        serve(dict.fromkeys(CALLS, lambda request: normal_form(gap, request)))


if __name__ == "__main__":
    main()
