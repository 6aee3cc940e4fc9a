"""Results to the gradebook, feedback, the class report and LMS uploads."""
