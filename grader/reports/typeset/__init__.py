"""Maths, prose and worked solutions, set for both Typst and HTML."""
