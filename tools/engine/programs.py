"""Running another program so that Cancel stops it."""

from __future__ import annotations

import subprocess  # nosec B404
from collections.abc import Callable
from typing import Any

NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


def start_program(command: list[str], **options: Any) -> subprocess.Popen[str]:
    """`command` is a list and no shell sees it."""
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen(command, encoding="utf-8", errors="replace", creationflags=NO_WINDOW, **streams)  # nosec B603


def run_program(command: list[str], check: Callable[[], None], **options: Any) -> subprocess.CompletedProcess[str]:
    """`check` is called while it runs, and raises to stop it."""
    with start_program(command, **options) as process:
        try:
            while True:
                try:
                    output = process.communicate(timeout=0.2)
                    return subprocess.CompletedProcess(command, process.returncode, *output)
                except subprocess.TimeoutExpired:
                    check()
        finally:
            process.kill()
