"""Sharing a stream of tasks among processes, with the results in order and each as soon as it is ready."""

from __future__ import annotations

import contextlib
import itertools
import multiprocessing
import queue
import signal
import threading
from collections.abc import Callable, Iterable
from multiprocessing.connection import Connection
from typing import TypeVar

from xle_bridge.errors import InputError

Task = TypeVar("Task")
Result = TypeVar("Result")


def share(
    jobs: int,
    start_worker: Callable[[], Callable[[Task], Result]],
    tasks: Iterable[Task],
    deliver: Callable[[Result], None],
) -> None:
    """Each process calls `start_worker`, which must pickle, and gives its tasks to what that returns.

    A process takes a task only when it has handed on its last result, so memory does not grow with the input.
    """
    context = multiprocessing.get_context("spawn")
    pipes: list[Connection] = []
    processes = []
    awaited: queue.SimpleQueue[Connection | None] = queue.SimpleQueue()
    failures: list[BaseException] = []

    def collect() -> None:
        for pipe in iter(awaited.get, None):
            try:
                result = pipe.recv()
                if isinstance(result, InputError):
                    raise result
                if not failures:
                    deliver(result)
            except (EOFError, ConnectionResetError):
                failures.append(_lost())
            except Exception as error:
                failures.append(error)

    # Reading the next task may wait for a program that is itself waiting for the last result.
    collector = threading.Thread(target=collect, daemon=True)
    collector.start()
    try:
        for task, turn in zip(tasks, itertools.cycle(range(jobs)), strict=False):
            if failures:
                break
            if turn == len(pipes):
                near, far = context.Pipe()
                processes.append(context.Process(target=_work, args=(far, start_worker), daemon=True))
                processes[-1].start()
                far.close()
                pipes.append(near)
            awaited.put(pipes[turn])
            with contextlib.suppress(ConnectionError):  # the collector reports a lost process
                pipes[turn].send(task)
    except (KeyboardInterrupt, SystemExit):
        for process in processes:
            process.terminate()
        raise
    finally:
        # What came before a fault in the input is still answered.
        awaited.put(None)
        collector.join()
        for pipe, process in zip(pipes, processes, strict=False):
            pipe.close()
            process.join()
    if failures:
        raise failures[0]


def _lost() -> InputError:
    return InputError("one of the --jobs ended before its work was done; the system may be short of memory")


def _work(pipe: Connection, start_worker: Callable[[], Callable[[Task], Result]]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    work = None
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            task = pipe.recv()
            try:
                work = work or start_worker()
                pipe.send(work(task))
            except InputError as error:
                pipe.send(InputError(str(error)))
