"""Sharing the reports among processes.

These are fresh interpreters, as under multiprocessing's `spawn`. But `spawn` also runs the caller's script again in
each, which breaks one that has no `__main__` guard, and its workers each answer Ctrl-C with a traceback.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from grader.reports.feedback.worker import CHANGED, DONE
from grader.reports.feedback.writer import ReportWriter, Task
from grader.reports.typeset.theme import Theme
from grader.rubric.exam import Exam

REPORTS_PER_PROCESS = 40
"""A process takes about as long to start as this many reports take to write."""
_BATCH = 3


def write_all(
    exam: Exam, theme: Theme, tasks: Sequence[Task], jobs: int | None, advance: Callable[[int], None]
) -> list[str]:
    """Returns warnings. This process works too, and takes over whatever another leaves undone."""
    waiting = deque(tasks)
    processes = min(jobs or _cores(), 1 + len(tasks) // REPORTS_PER_PROCESS) if sys.executable else 1
    workers: list[_Worker] = []
    done = 0

    def work() -> None:
        nonlocal done
        while batch := _take(waiting, 1):
            writer.write(batch[0])
            done += 1
            advance(done + sum(worker.done for worker in workers))

    try:
        with suppress(OSError):  # The machine will start no more.
            for _ in range(processes - 1):
                workers.append(_Worker((exam.path, exam.runs_code, exam.fingerprint, theme), waiting))
        writer = ReportWriter(exam, theme)
        work()
        for worker in workers:
            worker.finish()
        work()
    finally:
        for worker in workers:
            worker.stop()
    if any(worker.rubric_changed for worker in workers):
        return [f"{exam.path} changed during this run. Marks and reports are from the earlier version, so run again."]
    return []


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _take(waiting: deque[Task], most: int) -> list[Task]:
    batch: list[Task] = []
    with suppress(IndexError):
        while len(batch) < most:
            batch.append(waiting.popleft())
    return batch


class _Worker:
    """A process, and the thread that feeds it."""

    def __init__(self, setting: tuple[Path, bool, str, Theme], waiting: deque[Task]) -> None:
        self.done = 0
        self.rubric_changed = False
        self._ready = False
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", "from grader.reports.feedback.worker import main; main()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # The processes fill the cores already, so Typst's own threads would only get in each other's way.
            env=os.environ | {"PYTHONPATH": os.pathsep.join(p or "." for p in sys.path), "RAYON_NUM_THREADS": "1"},
        )
        self._thread = threading.Thread(target=self._feed, args=(setting, waiting), daemon=True)
        self._thread.start()

    def _ask(self, message: object) -> bytes:
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump(message, self._process.stdin)
            self._process.stdin.flush()
            return self._process.stdout.read(1)
        except OSError:
            return b""

    def _feed(self, setting: object, waiting: deque[Task]) -> None:
        reply = self._ask(setting)
        self.rubric_changed, self._ready = reply == CHANGED, reply == DONE
        while self._ready and (batch := _take(waiting, _BATCH)):
            answered = False
            try:
                answered = self._ask(batch) == DONE
            finally:
                if not answered:
                    waiting.extend(batch)
            if not answered:
                return
            self.done += len(batch)

    def finish(self) -> None:
        """Wait for its last batch, but not for it to start."""
        if self._ready:
            self._thread.join()
        self.stop()

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._thread.join()
        for pipe in (self._process.stdin, self._process.stdout):
            with suppress(OSError):
                assert pipe
                pipe.close()
