from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.jobs.bundled import bundled_names, bundled_rubric
from grader.review.preview.layout import lay_out
from grader.review.preview.routes import Preview
from grader.review.preview.step_graph import step_graph
from grader.rubric.load import load_exam


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.integers(40, 160), st.integers(40, 110)), min_size=1, max_size=12),
    st.sets(st.tuples(st.integers(0, 11), st.integers(0, 11)), max_size=30),
)
def test_boxes_never_overlap_and_arrows_run_down_between_them(sizes, pairs):
    sizes = {str(n): size for n, size in enumerate(sizes)}
    layout = lay_out(sizes, [(str(a), str(b)) for a, b in sorted(pairs) if a < b < len(sizes)])
    boxes = [(x, y, x + sizes[name][0], y + sizes[name][1]) for name, (x, y) in layout.corners.items()]
    assert all(box[0] > -1e-6 and box[2] < layout.width + 1e-6 and box[3] <= layout.height for box in boxes)
    assert not any(a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3] for a, b in combinations(boxes, 2))
    for points in layout.paths.values():
        for (x1, y1), (x2, y2) in pairwise(points):
            x, y = (x1 + x2) / 2, (y1 + y2) / 2
            assert y1 <= y2
            assert not any(left < x < right and top < y < bottom for left, top, right, bottom in boxes)


def test_arrows_of_another_method_are_idle(wall):
    question = load_exam(wall).questions[0]
    edges = step_graph(question, {}, ())["edges"]
    kinds = {f"{edge['from']}>{edge['to']}": edge["kind"] for edge in edges}
    assert kinds == dict.fromkeys(["L>R", "k>R", "A>R", "T_in>Q", "T_out>Q", "R>Q"], "used") | {"h>R": "idle"}


def test_an_iteration_is_drawn_as_a_loop(exam_of):
    exam = exam_of("""
        format: 1
        questions:
          - id: q
            steps: {x: {solve: x = y, between: [0, 1]}, y: cos(x)}
            parts: [{id: a, value: x, marks: 1}, {id: b, condition: y < 1, marks: 1}]
    """)
    graph = step_graph(exam.questions[0], {}, ())
    assert [(node["kind"], node["value"]) for node in graph["nodes"]] == [
        ("solved", "0.7391"),
        ("step", "0.7391"),
        ("condition", ""),
    ]
    arrows = [(edge["from"], edge["to"], edge["kind"]) for edge in graph["edges"]]
    assert arrows == [("x", "y", "used"), ("y", "part b", "used"), ("y", "x", "loop")]


@pytest.mark.parametrize("name", bundled_names())
def test_every_bundled_question_can_be_previewed(name):
    preview = Preview(bundled_rubric(name))
    status = preview.status({})
    assert status["faults"] == []
    views = [preview.question({"question": question["id"]}) for question in status["questions"]]
    assert sum(part["marks"] for view in views for part in view["parts"]) == pytest.approx(status["marks"])
