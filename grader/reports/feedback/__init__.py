"""Each student's report, as PDF and HTML."""
