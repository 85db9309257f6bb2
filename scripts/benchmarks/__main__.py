"""Benchmarks: `python scripts/benchmarks [NAME...]`, with names from PARTS. With none, all of them."""

import sys

import accuracy
import robustness
import scale
import speed

PARTS = {
    "speed": speed.main,
    "accuracy": accuracy.main,
    "scale": scale.main,
    "share": scale.share,
    "idle": scale.idle,
    "robustness": robustness.main,
}

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in PARTS]:
        sys.exit(f"{unknown[0]} is not a benchmark. Choose from {', '.join(PARTS)}.")
    for name in sys.argv[1:] or PARTS:
        print(f"== {name}", flush=True)
        PARTS[name]()
