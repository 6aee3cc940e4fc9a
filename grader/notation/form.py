"""How an expression is written, as opposed to what it is worth."""

from collections.abc import Iterator

from grader.notation.expression import Statement
from grader.notation.tree import Binary, Call, Name, Negative, Node, Number, Relation, children, names_in, walk
from grader.notation.unit_terms import raised

_FLIPPED = {"=": "=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}
_SHOWN = {"<=": "≤", ">=": "≥"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def trees_of(reading: Node | Statement) -> list[Node | Relation]:
    return list(reading.relations) if isinstance(reading, Statement) else [reading]


def shape(reading: Node | Statement) -> str:
    """The same for two readings that differ only in the order of terms, factors and sides."""
    if isinstance(reading, Statement):
        return " or ".join(sorted(" and ".join(sorted(map(_relation_shape, case))) for case in reading.cases))
    match reading:
        case Number(value):
            return repr(value)
        case Name(name):
            return name
        case Binary("+" | "-") | Negative():
            return f"sum({','.join(sorted(_operands(reading, '+', '-')))})"
        case Binary("*" | "/"):
            return f"product({','.join(sorted(_operands(reading, '*', '/')))})"
    return f"{reading.function if isinstance(reading, Call) else '^'}({','.join(map(shape, children(reading)))})"


def _operands(node: Node, direct: str, inverse: str) -> Iterator[str]:
    # A bracketed sum after a minus sign stays whole: multiplying it out is a step of algebra.
    pending = [(node, False)]
    while pending:
        node, inverted = pending.pop()
        if isinstance(node, Binary) and node.operator in (direct, inverse) and not (inverted and inverse == "-"):
            pending += [(node.left, inverted), (node.right, inverted != (node.operator == inverse))]
        elif isinstance(node, Negative) and inverse == "-" and not inverted:
            pending.append((node.operand, True))
        else:
            yield (inverse if inverted else direct) + shape(node)


def _relation_shape(relation: Relation) -> str:
    sides = [shape(side) for side in relation.sides]
    backwards = sides[::-1], [_FLIPPED[comparison] for comparison in reversed(relation.comparisons)]
    return str(min((sides, [str(comparison) for comparison in relation.comparisons]), backwards))


def is_solved_for(reading: Node | Statement, symbol: str) -> bool:
    """Whether the symbol stands alone on one side, and on no other."""
    return isinstance(reading, Statement) and all(
        [side for side in relation.sides if symbol in names_in(side)] == [Name(symbol)]
        for relation in reading.relations
    )


def times_used(reading: Node | Statement, symbol: str) -> int:
    return sum(isinstance(node, Name) and node.name == symbol for tree in trees_of(reading) for node in walk(tree))


def show_expression(reading: Node | Statement) -> str:
    """One line with every product and bracket spelt out: T_inf + a·L²/(2·h)."""
    if isinstance(reading, Statement):
        return " or ".join(" and ".join(map(_shown_relation, case)) for case in reading.cases)
    return _shown(reading, _SUM)


def _shown_relation(relation: Relation) -> str:
    rest = zip(relation.comparisons, relation.sides[1:], strict=True)
    return _shown(relation.sides[0], _SUM) + "".join(f" {_SHOWN.get(c, c)} {_shown(side, _SUM)}" for c, side in rest)


def _shown(node: Node, least: int) -> str:
    """In brackets if it binds more loosely than `least`."""
    match node:
        case Number(_, text):
            return text
        case Name(name):
            return "π" if name == "pi" else name
        case Call(function, arguments):
            return f"{function}({', '.join(_shown(argument, _SUM) for argument in arguments)})"
        case Negative(operand):
            text, binds = f"-{_shown(operand, _PRODUCT)}", _SUM
        case Binary("^", base, Number(_, digits)) if digits.isdigit() and len(digits) < 4:
            text, binds = _shown(base, _ATOM) + raised(int(digits)), _POWER
        case Binary("^", base, exponent):
            text, binds = f"{_shown(base, _ATOM)}^{_shown(exponent, _ATOM)}", _POWER
        case Binary("+" | "-" as sign, left, right):
            text, binds = f"{_shown(left, _SUM)} {sign} {_shown(right, _PRODUCT)}", _SUM
        case Binary(sign, left, right):
            after_fraction = sign == "*" and isinstance(left, Binary) and left.operator == "/"
            first = _shown(left, _POWER if after_fraction else _SUM if isinstance(left, Negative) else _PRODUCT)
            text = f"{first}{'·' if sign == '*' else '/'}{_shown(right, _POWER)}"
            binds = _SUM if first.startswith("-") else _PRODUCT
    return text if binds >= least else f"({text})"
