"""Checks on a rubric that loads: its printed figures, its conditions, weak marking and its examples."""
