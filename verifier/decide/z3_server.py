"""z3 in a process of its own, one JSON line in and one out, so that a hang costs only the query."""

from __future__ import annotations

import json
import os
import queue
import signal
import sys
import threading
import time
from typing import Any

import z3


def _describe(value: Any) -> Any:
    if z3.is_rational_value(value):
        return value.as_string()
    return {"polynomial": [c.as_string() for c in value.poly()], "index": value.index()}


def _solve(request: dict[str, Any], context: z3.Context) -> dict[str, Any]:
    solver = z3.With(z3.Tactic("qfnra-nlsat", context), ctx=context, **request["options"]).solver()
    solver.set("rlimit", request["effort"])
    solver.from_string(request["script"])
    try:
        status = str(solver.check())
    except z3.Z3Exception:
        status = "unknown"
    if status != "sat":
        return {"status": status}
    model = solver.model()
    values = {name: model.eval(z3.Real(name, context), model_completion=True) for name in request["wanted"]}
    return {"status": status, "model": {name: _describe(value) for name, value in values.items()}}


def _read(requests: queue.SimpleQueue[str]) -> None:
    for line in sys.stdin:
        requests.put(line)
    os._exit(0)  # the parent is gone


def _watch(deadline: float, done: threading.Event) -> None:
    """Processor time, not clock time, so that a busy machine gives the same answers."""
    while not done.wait(0.05):
        if time.process_time() > deadline:
            os._exit(1)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.set_int_max_str_digits(0)
    requests: queue.SimpleQueue[str] = queue.SimpleQueue()
    threading.Thread(target=_read, args=(requests,), daemon=True).start()
    while True:
        context = z3.Context()  # fresh, so that no answer depends on earlier queries
        request, done = json.loads(requests.get()), threading.Event()
        threading.Thread(
            target=_watch, args=(time.process_time() + request["seconds"], done), daemon=True
        ).start()
        answer = _solve(request, context)
        done.set()
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
