"""Marks calculation-heavy engineering exams from a worked solution."""
