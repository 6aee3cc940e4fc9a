"""The kinds of part. Each has a module here that reads it, and one in `grader.marking` that marks it."""

from grader.rubric.kinds import choice, condition, expression, manual, text, value

KINDS = (value.KIND, expression.KIND, choice.KIND, condition.KIND, text.KIND, manual.KIND)
