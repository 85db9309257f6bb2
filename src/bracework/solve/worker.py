"""The child process: reads a line of JSON for each analysis, and answers with one."""

import json
import math
import os
import struct
import sys
import time
import traceback
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from typing import BinaryIO

from bracework.results import Status
from bracework.solve.drivers import DRIVERS
from bracework.solve.live import Live
from bracework.solve.response import Astray, Request, Response, Stopped

POINT = struct.Struct("dd")
_CAUTIONS = (1.0, 1.7, 3.0)

Trace = Callable[[float, float], None]


def run(script: str, request: Request, time_limit: float, trace: Trace) -> Response:
    started = time.monotonic()
    settings = {key: value for key, value in request.items() if key != "driver"}
    attempts = []
    for restarts, caution in enumerate(_CAUTIONS):
        response = Response()
        try:
            trace(math.nan, math.nan)  # a new curve starts
            live = Live(script, started + time_limit, trace, caution)
            response = live.response
            live.count("restarts", restarts)
            DRIVERS[request["driver"]](live, **settings)
        except Stopped as stop:
            response.status, response.reason = stop.status, str(stop)
            if isinstance(stop, Astray):
                attempts.append(response)
                continue
        except Exception as error:  # OpenSees refusing a command, or a fault of ours: either way, a result
            traceback.print_exc()
            response.status, response.reason = (
                Status.CRASHED,
                f"The solver raised {type(error).__name__}: {error}",
            )
        break
    else:
        response = max(attempts, key=_travel)
        response.counts["restarts"] = restarts
    response.counts["seconds"] = round(time.monotonic() - started, 4)
    return response


def _travel(response: Response) -> float:
    """How far an attempt got: in time for a shaking, else along its path."""
    along = response.data.get("time") or response.displacement
    return sum(abs(after - before) for before, after in pairwise(along))


def serve(trace_file: BinaryIO) -> None:
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)  # OpenSees prints to both streams
    parent = os.getppid()

    def trace(displacement: float, force: float) -> None:
        if os.getppid() != parent:  # nobody is left to want the answer
            os._exit(1)
        trace_file.write(POINT.pack(displacement, force))

    for line in sys.stdin:
        answers.write(json.dumps(run(**json.loads(line), trace=trace).as_json()) + "\n")
        answers.flush()


if __name__ == "__main__":
    with Path(sys.argv[1]).open("ab", buffering=0) as file:
        serve(file)
