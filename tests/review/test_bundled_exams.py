from pathlib import Path

import pytest

from grader.review.model_answer import model_answer, typeset
from grader.rubric.kinds.manual import ManualPart
from grader.rubric.load import load_exam

RUBRICS = Path(__file__).parents[2] / "rubrics"


@pytest.mark.parametrize("name", ["quiz-2021", "beams", "fins-tutorial", "midterm"])
def test_every_part_but_a_manual_one_has_a_model_answer(name):
    for question, part in load_exam(RUBRICS / f"{name}.yaml").questions_and_parts():
        lines = [typeset(line) for line in model_answer(question, part, {})]
        assert all(lines) and bool(lines) != isinstance(part, ManualPart), part.id
