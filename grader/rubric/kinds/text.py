"""A part that is answered in words: assumptions, an explanation, a conclusion."""

from dataclasses import dataclass

from pydantic import Field

from grader.rubric import schema
from grader.rubric.exam import Part
from grader.rubric.kinds.ideas import ChecklistKeys, Idea, IdeaKeys, Item, read_checklist
from grader.rubric.kinds.kind import Common, Kind, Setting


class TextKeys(ChecklistKeys):
    text: schema.Text
    """The model answer."""
    ideas: list[Item] = Field(default=[])
    """What the answer should say: `{idea, phrases, marks}`, or a bundled idea such as `steady-state`."""


@dataclass(frozen=True, kw_only=True, eq=False)
class TextPart(Part):
    model: str
    ideas: tuple[Idea, ...]  # with none, a person gives the marks
    deduct: str | None  # the kind of deduction that each missing idea costs


def build(keys: TextKeys, common: Common, setting: Setting) -> TextPart | None:
    items = keys.ideas
    if keys.deduct is not None and not items:
        # Something has to be missing for the deduction to apply. Reports show ideas, so it is not the model answer.
        items = [IdeaKeys(idea="An adequate answer")]
    read = read_checklist(items, common["place"] / "ideas", keys, common, setting)
    if read is None:
        return None
    ideas, common = read
    return TextPart(**common, model=keys.text, ideas=ideas, deduct=keys.deduct)


KIND = Kind("text", TextKeys, build, judged_by=("text", "deduct"), needs_marks=False)
