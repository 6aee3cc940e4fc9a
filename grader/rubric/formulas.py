"""Reading one formula or condition of the rubric, and checking the names and functions in it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from grader.errors import did_you_mean
from grader.notation.formula import parse_formula, parse_relation
from grader.notation.maths import FUNCTIONS as MATHS
from grader.notation.maths import takes
from grader.notation.tree import Call, Node, Relation, Unreadable, names_in, walk
from grader.rubric.draws import read_fixed
from grader.solver.constants import CONSTANTS
from grader.solver.definitions import Explicit, Formula
from grader.solver.function import Function


@dataclass(frozen=True)
class Vocabulary:
    """What the formulas of one question may use. Its methods raise Unreadable."""

    names: Collection[str]
    functions: Mapping[str, Function]

    def formula(self, text: str) -> Formula:
        tree = parse_formula(text)
        self._check(tree)
        return Formula(tree)

    def relation(self, text: str) -> Relation:
        relation = parse_relation(text)
        self._check(relation)
        return relation

    def formula_or_quantity(self, text: str) -> Explicit:
        try:
            parse_formula(text)
        except Unreadable as not_a_formula:
            try:
                return read_fixed(text)
            except Unreadable as not_a_quantity:
                number, _, rest = text.strip().lstrip("+-").partition(" ")
                is_quantity = number.replace(".", "").isdigit() and rest[:1].isalpha()
                raise (not_a_quantity if is_quantity else not_a_formula) from None
        return self.formula(text)

    def _check(self, tree: Node | Relation) -> None:
        faults = [
            f"`{name}` is not a given or step of this question. "
            + did_you_mean(name, self.names, "Define it under `given` or `steps`.")
            for name in names_in(tree)
            if name not in self.names and name not in CONSTANTS
        ]
        faults += [fault for node in walk(tree) if isinstance(node, Call) and (fault := self._call_fault(node))]
        if faults:
            raise Unreadable(" ".join(faults))

    def _call_fault(self, call: Call) -> str | None:
        name, count = call.function, len(call.arguments)
        if function := self.functions.get(name):
            fits = count == len(function.arguments)
            return (
                None if fits else f"Call it as {name}({', '.join(function.arguments)}); here it gets {count} arguments."
            )
        if name in MATHS:
            return None if takes(name, count) else f"{name} cannot take {count} arguments. Check its commas."
        if name in self.names or name in CONSTANTS:
            return f"`{name}` is not a function. To multiply, write `{name}*(...)`."
        return f"There is no function `{name}`. {did_you_mean(name, [*MATHS, *self.functions], 'Check its spelling.')}"
