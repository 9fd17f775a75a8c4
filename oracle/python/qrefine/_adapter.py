"""The loop of an adapter. It does not need the C library."""

import contextlib
import sys
import traceback
from collections.abc import Callable, Mapping
from typing import Any

from ._messages import Error, Message, decode, encode

Handlers = Mapping[str, Callable[[Message], Mapping[str, Any]]]


def respond(handlers: Handlers, line: str) -> str:
    echo: Message = {}
    try:
        try:
            request = decode(line)
        except ValueError as fault:
            raise Error("syntax", str(fault)) from None
        if isinstance(request, dict) and "id" in request:
            echo["id"] = request["id"]
        if not isinstance(request, dict) or not isinstance(request.get("op"), str):
            raise Error("syntax", 'expected an object with an "op"')
        if request["op"] not in handlers:
            raise NotImplementedError
        with contextlib.redirect_stdout(sys.stderr):
            return encode({**echo, **handlers[request["op"]](request)})
    except Error as refusal:
        code, message = refusal.code, refusal.message
    except NotImplementedError as gap:
        code, message = "unsupported", str(gap) or "not implemented"
    except Exception as fault:
        traceback.print_exc()
        code, message = type(fault).__name__, str(fault)
    return encode({**echo, "error": {"code": code, "message": message}})


def serve(handlers: Handlers) -> None:
    """Answers each line of standard input with the handler of its "op", until the input ends.

    An operation without a handler is `unsupported`, and so is a request whose handler raises
    NotImplementedError. Any other exception becomes an error response. What a handler prints goes
    to standard error.
    """
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)  # For the handlers, which would stop at 4,300 digits.
    for line in filter(str.strip, sys.stdin):
        print(respond(handlers, line), flush=True)
