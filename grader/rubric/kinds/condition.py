"""A part that asks whether a model's condition holds, such as Bi < 0.1."""

from dataclasses import dataclass

from grader.notation.tree import Relation
from grader.rubric import schema
from grader.rubric.exam import Part
from grader.rubric.kinds.kind import Common, Kind, Setting


class ConditionKeys(schema.PartKeys):
    condition: schema.Text
    """An inequality over steps and givens. The student says whether it holds."""
    stop: schema.Texts = []
    """Parts that earn their marks unanswered, where the condition fails and the student says so."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ConditionPart(Part):
    text: str
    relation: Relation
    stop: tuple[str, ...]
    follow_through: float


def build(keys: ConditionKeys, common: Common, setting: Setting) -> ConditionPart | None:
    place = common["place"]
    setting.check_part_ids(keys.stop, keys.id, place / "stop")
    condition = setting.read_condition(keys.condition, place / "condition")
    if condition is None:
        return None
    return ConditionPart(
        **common,
        text=condition.text,
        relation=condition.relation,
        stop=tuple(keys.stop),
        follow_through=setting.follow_through,
    )


KIND = Kind("condition", ConditionKeys, build, judged_by=("condition",))
