"""Calls into libqrefine, which is loaded at the first of them."""

import ctypes
import functools
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from ._messages import Error, Message, decode, encode

NAME = "libqrefine.so.1"


@dataclass(frozen=True)
class Verdict:
    """True if accepted. Otherwise `reason` is a fixed word, and `detail` names a witness."""

    accepted: bool
    reason: str = ""
    detail: str = ""
    assumes: str = ""  # What the verdict rests on, such as "GRH".

    def __bool__(self) -> bool:
        return self.accepted


def places() -> list[str]:
    """pip puts the library into the package, and CMake leaves a note of its folder there."""
    if chosen := os.environ.get("QREFINE_LIBRARY"):
        return [chosen]
    package = Path(__file__).resolve().parent
    note = package / "library_folder"
    own = package / (note.read_text().strip() if note.exists() else "") / NAME
    return [str(own)] if own.exists() else [NAME, os.path.join(package, "../../../build", NAME)]


@functools.cache
def library() -> ctypes.CDLL:
    faults = []
    for place in places():
        try:
            loaded = ctypes.CDLL(place)
            break
        except OSError as fault:
            faults.append(str(fault))
    else:
        raise OSError(f"cannot load {NAME}; set QREFINE_LIBRARY to its path: {'; '.join(faults)}")
    text, word = ctypes.c_char_p, ctypes.c_uint64
    loaded.qrefine_answer.argtypes = loaded.qrefine_check.argtypes = [text, text]
    loaded.qrefine_generate.argtypes = [text, word, word, ctypes.c_uint]
    loaded.qrefine_free.argtypes = [ctypes.c_void_p]
    loaded.qrefine_free.restype = None
    # With c_char_p, ctypes would copy the text and lose the pointer that has to be freed.
    for function in loaded.qrefine_answer, loaded.qrefine_check, loaded.qrefine_generate:
        function.restype = ctypes.c_void_p
    return loaded


def received(pointer: Optional[int]) -> Message:
    if pointer is None:
        raise MemoryError
    try:
        return dict(decode(ctypes.string_at(pointer).decode()))
    finally:
        library().qrefine_free(pointer)


def unless_refused(message: Message) -> Message:
    if "error" in message:
        raise Error(message["error"]["code"], message["error"]["message"])
    return message


def answer(request: Mapping[str, Any], engine: str = "optimized") -> Message:
    """The response, which for a request without an answer has the key "error"."""
    if engine not in ("optimized", "reference"):
        raise ValueError('the engine is "optimized" or "reference"')
    return received(library().qrefine_answer(encode(request).encode(), engine.encode()))


def check(request: Mapping[str, Any], response: Mapping[str, Any]) -> Verdict:
    """Raises Error if there is no verdict: the request is unreadable, or past a limit."""
    fields = unless_refused(
        received(library().qrefine_check(encode(request).encode(), encode(response).encode())))
    return Verdict(fields["verdict"] == "accept",
                   *(str(fields.get(key, "")) for key in ("reason", "detail", "assumes")))


def generate(options: Mapping[str, Any], position: int, bits: int) -> Message:
    return unless_refused(
        received(library().qrefine_generate(encode(options).encode(), 1, position, bits)))
