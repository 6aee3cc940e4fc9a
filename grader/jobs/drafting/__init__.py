"""The first text of a rubric: the starter, or a draft from the columns of an answer sheet."""
