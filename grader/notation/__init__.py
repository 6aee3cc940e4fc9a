"""Typed text to numbers, units and expressions. Knows nothing of exams."""
