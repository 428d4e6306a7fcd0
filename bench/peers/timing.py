"""Timing a peer's solver under a cap."""

import math
import multiprocessing
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import TypeVar

Result = TypeVar("Result")
Answer = TypeVar("Answer")


def call_time(solve: Callable[[], Result]) -> tuple[float, Result]:
    """The least of three batches of about 2 ms each, as call_time.m takes for nashd."""
    began = time.perf_counter()
    result = solve()
    seconds = time.perf_counter() - began
    for _ in range(3 if seconds < 0.1 else 0):
        # Sized afresh, since the first calls in a forked process are slow.
        calls = math.ceil(0.002 / max(seconds, 1e-6))
        began = time.perf_counter()
        for _ in range(calls):
            result = solve()
        seconds = min(seconds, (time.perf_counter() - began) / calls)
    return seconds, result


def capped_time(
    solve: Callable[[], Result], convert: Callable[[Result], Answer], cap: float
) -> tuple[float, Answer] | None:
    """Time `solve` in a forked process. None if it fails, or takes longer than `cap`."""

    def work(pipe: Connection) -> None:
        try:
            seconds, result = call_time(solve)
            pipe.send((seconds, convert(result)))
        except Exception:  # a peer that raises has not solved the game
            pipe.send(None)

    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=work, args=(sender,))
    process.start()
    sender.close()
    outcome: tuple[float, Answer] | None = None
    try:
        # Calls under 0.1 s are made four times, and the fork and the conversion take a little.
        if receiver.poll(cap + 3 * min(cap, 0.1) + 0.1):
            outcome = receiver.recv()
    except EOFError:  # nor has a peer that crashes
        pass
    finally:
        process.kill()
        process.join()
    return outcome if outcome is not None and outcome[0] <= cap else None
