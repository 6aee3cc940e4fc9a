"""A process that writes reports. It reads pickles from the grader that started it, and answers each with a byte."""

import os
import pickle
import sys

from grader.errors import GraderError
from grader.reports.feedback.writer import ReportWriter
from grader.rubric.load import load_exam

DONE, CHANGED = b".", b"!"


def main() -> None:
    """On any fault it just ends: the grader then does the same work itself, and reports what is wrong."""
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb", buffering=0)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a rubric's own functions may print
    path, allow_code, fingerprint, theme = pickle.load(sys.stdin.buffer)
    try:
        exam = load_exam(path, allow_code=allow_code)
    except GraderError:
        exam = None
    if exam is None or exam.fingerprint != fingerprint:
        replies.write(CHANGED)
        return
    writer = ReportWriter(exam, theme)
    while True:
        replies.write(DONE)
        try:
            tasks = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        for task in tasks:
            writer.write(task)
