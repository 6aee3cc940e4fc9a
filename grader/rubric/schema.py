"""The keys of a rubric. The descriptions are the hover help that editors show."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _formula(value: object) -> object:
    return value if isinstance(value, dict) else {"formula": value}


def _value(value: object) -> object:
    return value if isinstance(value, dict) else {"value": value}


# The loader keeps every scalar as text, but an editor's YAML reader sees numbers and booleans.
Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Texts = Annotated[list[Text], BeforeValidator(_listed, json_schema_input_type=Text | list[Text])]
Marks = Annotated[float, Field(ge=0, le=10_000, allow_inf_nan=False)]
Tolerance = Annotated[
    Text | None,
    Field(description="`2%` or `0.5 K`. A stated one is strict; with none, 1% plus an allowance for rounding."),
]
FollowThrough = Annotated[
    Text | None,
    Field(description="What a value that follows from the student's own slip earns: `true`, `false` or `50%`."),
]
Total = Annotated[Marks | None, Field(description="What the marks should add up to. It is checked.")]


class Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _empty_is_absent(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        return {key: value for key, value in data.items() if value is not None or key not in cls.model_fields}


class GivenKeys(Keys):
    value: Text | None = None
    """A number with its unit. Beside `column`, `choose` or `from`, the one that the model solution uses."""
    start: Text | None = Field(None, alias="from")
    """The lowest value that a student can draw."""
    to: Text | None = None
    """The highest value that a student can draw."""
    step: Text | None = None
    """The spacing of the values between `from` and `to`."""
    choose: list[Text] | None = Field(None, min_length=1)
    """The values that a student can draw."""
    column: Text | None = None
    """The answer sheet's column that holds each student's value, in the unit of `value` unless it names one."""


class MethodKeys(Keys):
    formula: Text | None = None
    """Names and plain numbers, with no units."""
    value: Text | None = None
    """A fixed number with its unit, such as the temperature of a table's row."""


Method = Annotated[MethodKeys, BeforeValidator(_formula, json_schema_input_type=Text | MethodKeys)]


class StepKeys(Keys):
    formula: Text | None = None
    """Names and plain numbers, with no units. Temperatures enter in kelvin."""
    solve: Texts | None = None
    """An equation in this step. For a system, name the step `J1, J2` and list one equation per unknown."""
    between: list[Text] | dict[str, list[Text]] | None = None
    """[LOW, HIGH] around the root, as quantities or formulas. A system may give one pair per unknown."""
    methods: dict[str, Method] | None = Field(None, min_length=1)
    """Name to formula. Any is accepted; the first is shown by default."""
    like: Text | None = None
    """A step with the same methods, whose choice this one shares: properties read from one row of a table."""
    unit: Text | None = None
    """The unit to show the step in, where no part gives one."""


Given = Annotated[GivenKeys, BeforeValidator(_value, json_schema_input_type=Text | GivenKeys)]
Step = Annotated[StepKeys, BeforeValidator(_formula, json_schema_input_type=Text | StepKeys)]


class PartKeys(Keys):
    """The keys that every kind of part has."""

    id: Text
    """Unique in the exam; it heads the part's column in the answer sheet."""
    prompt: Text = ""
    """What the part asks. `$...$` is maths, and `{{L}}` shows the given L."""
    marks: Marks | None = None
    """What the part is worth."""
    void: Literal["drop", "full"] | None = None
    """Withdraw the part for the whole class: `drop` it from the total, or give everyone `full` marks."""
    needs: Texts = []
    """Parts that must be right too before this one earns its marks: one mark for a group of values."""
    implies: Texts = []
    """Parts that earn their marks when left blank, if this one is right."""


class MistakeKeys(Keys):
    id: Text
    """The mistake's name in results and on the review page."""
    instead: dict[str, Text] = {}
    """Steps or givens, each with the formula or quantity that the student used in its place."""
    answers: dict[str, Text] = {}
    """Choice or expression parts, each with the answer that shows the mistake."""
    deduct: Marks
    """Charged once, and never more than the affected parts earned."""
    feedback: Text = ""
    """What the student is told."""


class ExampleKeys(Keys):
    name: Text = ""
    """What the example shows."""
    answers: dict[str, Text]
    """Part id to the answer as a student would type it; the question's id to a whole working."""
    total: Marks | None = None
    """The question's marks after deductions."""
    marks: dict[str, Marks] = {}
    """Part id to its marks."""
    verdicts: dict[str, Literal["correct", "follow-through", "mistake", "partial", "wrong", "blank", "review"]] = {}
    """Part id to its verdict."""


class QuestionKeys(Keys):
    id: Text
    """A column headed by this id holds the question's whole working."""
    title: Text = ""
    """The heading in reports."""
    prompt: Text = ""
    """The question's text. `$...$` is maths, and `{{L}}` shows the given L."""
    total: Total = None
    tolerance: Tolerance = None
    follow_through: FollowThrough = None
    given: dict[str, Given] = {}
    """Name to number with unit."""
    steps: dict[str, Step] = {}
    """Name to formula, in any order."""
    units: dict[str, Text] = {}
    """Step to the unit to show it in, where no part gives one."""
    aliases: dict[str, Texts] = {}
    """Step to the other labels that students give it in their working."""
    valid: Texts = []
    """Conditions that the solution relies on, such as `Bi < 0.1`. They are checked on the key."""
    parts: list[dict[str, Any]] = Field(min_length=1)
    """What is marked."""
    mistakes: list[MistakeKeys] = []
    """Mistakes with a price of their own."""
    printed: dict[str, Text | dict[str, Text]] = {}
    """Step to the figure in your own solution, or to {METHOD: figure}; `+` joins methods. They are audited."""
    examples: list[ExampleKeys] = []
    """Answers with the marks that they should get. `grader check` runs them."""


class DeductionKeys(Keys):
    each: Marks
    """What one occurrence costs."""
    cap: Marks
    """The most that this kind can cost in one question."""


class TableKeys(Keys):
    file: Text | None = None
    """A CSV file beside the rubric, with headers such as `T [degC]`."""
    columns: dict[str, Text] | None = None
    """Name to unit ("" for none). The first column is the one looked up."""
    rows: list[list[Text]] | None = None
    """The numbers, in the order of `columns`."""


class ReportKeys(Keys):
    show: Literal["solutions", "answers", "marks"] = "solutions"
    """What students see: worked `solutions`, the expected `answers` only, or just their `marks` and reasons."""
    paper: Literal["a4", "letter"] = "a4"
    """The size of the PDF's pages."""
    logo: Text | None = None
    """A PNG, JPEG or SVG file beside the rubric."""
    templates: Text | None = None
    """A folder beside the rubric whose templates replace the built-in ones."""


class ExamKeys(Keys):
    format: Annotated[Literal["1"], WithJsonSchema({"enum": [1]})]
    """The version of the rubric format."""
    title: Text = ""
    """The heading of every report."""
    total: Total = None
    tolerance: Tolerance = None
    follow_through: FollowThrough = None
    deductions: dict[str, DeductionKeys] = {}
    """Kind to its price and cap. `units` and `figures` have defaults."""
    seed: Text = ""
    """Any text. With a student's id, it decides the givens that they draw."""
    tables: dict[str, TableKeys] = {}
    """Property tables. Column k of table water is `water_k(T)` in formulas, and its nearest row `water_row(T)`."""
    functions: Text | None = None
    """A Python file beside the rubric with functions for formulas. It runs only with --allow-code."""
    report: ReportKeys = ReportKeys()
    """How students' reports look."""
    questions: list[dict[str, Any]] = Field(min_length=1)
    """The questions, in order."""
