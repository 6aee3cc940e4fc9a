"""Writing the gradebook and reports again, while the page stays usable."""

import threading
from pathlib import Path

from grader.errors import GraderError
from grader.jobs.grade import Graded, grade
from grader.review.desk import Desk


class Outputs:
    def __init__(self, desk: Desk, out: Path, *, reports: bool = True, jobs: int | None = None) -> None:
        self.desk, self.out, self.reports, self.jobs = desk, out, reports, jobs
        self.runs = 0
        self.progress = ("", 0, 0)
        self.graded: Graded | None = None
        self.error = ""
        self._version = desk.version  # of the desk, when the outputs were last written or the page was opened
        self._thread: threading.Thread | None = None

    @property
    def running(self) -> bool:
        return self._thread is not None and self._thread.is_alive()

    @property
    def behind(self) -> bool:
        return self._version != self.desk.version

    def start(self) -> None:
        if self.running:
            raise GraderError("The outputs are being written. Wait for that to end.")
        self.runs += 1
        self.progress, self.graded, self.error = ("Reading", 0, 0), None, ""
        self._thread = threading.Thread(target=self._write, args=[self.desk.version])
        self._thread.start()

    def wait(self) -> None:
        if self._thread:
            self._thread.join()

    def _write(self, version: int) -> None:
        """From the files, not from the desk, so that they are exactly what `grader grade` would write."""
        desk = self.desk
        try:
            self.graded = grade(
                desk.rubric,
                desk.answers,
                self.out,
                reports=self.reports,
                jobs=self.jobs,
                settings=desk.settings,
                progress=self._advance,
            )
            self._version = version
        except (GraderError, OSError) as error:
            self.error = str(error)
        except Exception:
            self.error = "A fault in grader itself: see its terminal."
            raise

    def _advance(self, stage: str, done: int, total: int) -> None:
        self.progress = (stage, done, total)
