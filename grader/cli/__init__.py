"""The command line: thin commands over the public API."""

from grader.cli.app import main

__all__ = ["main"]
