"""The lecturer's side of a part, typeset: its prompt and what a right answer looks like."""

from collections.abc import Iterator, Mapping
from xml.etree import ElementTree

from grader.marking.condition import FAILS, HOLDS, truths
from grader.marking.key import outcomes
from grader.reports.typeset.boxes import Box, Prose, Sign, row
from grader.reports.typeset.formulas import formula
from grader.reports.typeset.html_markup import to_html
from grader.reports.typeset.prose import prose
from grader.reports.typeset.quantities import AS_GIVEN, quantity
from grader.reports.typeset.symbols import symbol
from grader.rubric.exam import Part, Question
from grader.rubric.kinds.choice import ChoicePart
from grader.rubric.kinds.condition import ConditionPart
from grader.rubric.kinds.expression import ExpressionPart
from grader.rubric.kinds.text import TextPart
from grader.rubric.kinds.value import ValuePart
from grader.solver.definitions import Formula
from grader.solver.graph import route_name

_MOST_METHODS = 6


def typeset(value: Prose | Box) -> list[object]:
    """For `maths` in base/dom.js: each item is text or [tag, attributes, items]. The page parses no markup."""
    markup = str(to_html(value)).replace("<wbr>", "<wbr/>")
    return _items(ElementTree.fromstring(f"<p>{markup}</p>"))


def _items(element: ElementTree.Element) -> list[object]:
    items: list[object] = [element.text]
    for child in element:
        items += [[child.tag, child.attrib, _items(child)], child.tail]
    return [item for item in items if item]


def model_answer(question: Question, part: Part, givens: Mapping[str, float]) -> Iterator[Prose | Box]:
    """Line by line, with one student's `givens`. A manual part has only its checklist."""
    graph = question.graph.with_givens(givens)
    match part:
        case TextPart():
            yield prose(part.model, question, givens)
        case ValuePart():
            definition = graph.definitions[part.step]
            working = (formula(definition.tree), Sign("=")) if isinstance(definition, Formula) else ()
            for outcome in outcomes(graph, part.step)[:_MOST_METHODS]:
                line = row(symbol(part.step), Sign("="), *working, quantity(outcome.value, part.unit))
                yield Prose((line, f"  ({route_name(outcome.plan.route)})")) if outcome.plan.route else line
                working = ()
        case ConditionPart():
            found = dict.fromkeys(HOLDS if truth else FAILS for truth in truths(graph, part.relation, {}))
            yield Prose((formula(part.relation), f": {' or '.join(found)}"))
        case ExpressionPart():
            yield Prose((part.text,)) if part.limit else formula(part.tree)
        case ChoicePart():
            for label in part.options or (*part.right, *part.accept):
                note = "  ✓ right" if label in part.right else "  ✓ also accepted" if label in part.accept else ""
                yield Prose((f"({label}) ", *prose(part.options.get(label, ""), question, givens).pieces, note))


def own_givens(question: Question, givens: Mapping[str, float]) -> Iterator[Box]:
    for name, value in givens.items():
        yield row(symbol(name), Sign("="), quantity(value, question.units[name], AS_GIVEN))
