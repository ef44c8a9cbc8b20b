"""A worker process. It reads a build and then jobs from its server, and writes an answer to each job."""

from __future__ import annotations

import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from typing import IO, Any

from xle_bridge.errors import InputError
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs.context import JobContext

LENGTH_BYTES = 8


def framed(message: object) -> bytes:
    data = pickle.dumps(message)
    return len(data).to_bytes(LENGTH_BYTES) + data


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Whatever the library prints must not fall among the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    messages: queue.Queue[bytes] = queue.Queue()
    threading.Thread(target=_listen, args=(sys.stdin.buffer, messages), daemon=True).start()
    build, niceness = pickle.loads(messages.get())
    if hasattr(os, "nice"):
        os.nice(niceness)
    context = JobContext(build)
    while True:
        answers.write(framed(_answer(pickle.loads(messages.get()), context)))
        answers.flush()


def _listen(stream: IO[bytes], messages: queue.Queue[bytes]) -> None:
    """Ends the process, even in the middle of a job, once the server has gone."""
    while length := stream.read(LENGTH_BYTES):
        messages.put(stream.read(int.from_bytes(length)))
    os._exit(0)


def _answer(job: Callable[[JobContext], Any], context: JobContext) -> object:
    try:
        return job(context)
    except HttpError as error:
        return error
    except InputError as error:
        faults = context.faults(error)
        return HttpError("bad-input", faults[0].message, [fault for fault in faults if fault.file])
    except Exception as error:
        traceback.print_exc()
        message = f"xle-bridge failed with {type(error).__name__}. The server's terminal has the details."
        return HttpError("internal", message)


if __name__ == "__main__":
    main()
