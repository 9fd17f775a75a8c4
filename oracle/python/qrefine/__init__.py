"""qrefine's oracle. Requests and responses are those of its protocol, as dicts with integers."""

from . import strategies
from ._adapter import serve
from ._library import Verdict, answer, check
from ._messages import Error, Message

__all__ = ["Error", "Message", "Verdict", "answer", "check", "serve", "strategies"]
