"""Spreadsheets and LMS downloads to students' scripts."""
