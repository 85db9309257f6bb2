"""How many seeded random frames finish the drift protocol to 4 %."""

import os
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from common import cycled
from random_frames import TYPES, random_frame

from bracework.solve.solver import Solver


def status_of(seed: int) -> str:
    with Solver() as solver:
        response = cycled(solver, random_frame(seed))
    print(
        f"seed {seed}, {TYPES[seed % len(TYPES)]}: {response.status} {response.reason} {response.counts}",
        flush=True,
    )
    return response.status


def main(frames: int = 500) -> None:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        statuses = Counter(map(str, pool.map(status_of, range(frames))))
    print(f"{statuses['ok']} of {frames} finish: {dict(statuses)}")
