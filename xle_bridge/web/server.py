"""Running the application until it is interrupted."""

from __future__ import annotations

import signal
import socket

import uvicorn
from fastapi import FastAPI

_SECONDS_TO_CLOSE = 2


class _Server(uvicorn.Server):
    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """Nobody who presses Ctrl+C wants to wait for a parse to end."""
        for task in self.server_state.tasks:
            task.cancel()
        await super().shutdown(sockets)


def serve(app: FastAPI, listener: socket.socket) -> None:
    # Closing the terminal must remove the temporary builds too.
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) == signal.SIG_DFL:
        signal.signal(signal.SIGHUP, lambda *_: signal.raise_signal(signal.SIGTERM))
    config = uvicorn.Config(
        app, log_level="warning", proxy_headers=False, ws="none", timeout_graceful_shutdown=_SECONDS_TO_CLOSE
    )
    _Server(config).run([listener])
