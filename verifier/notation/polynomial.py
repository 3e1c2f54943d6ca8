"""The coefficients of a pasted polynomial, kept as they were printed."""

from collections.abc import Iterable, Sequence
from functools import cache, reduce

from .arithmetic import joined
from .errors import NotationError
from .expr import ONE, Expr, free_symbols, opposite, unwrap
from .limits import MAX_TERMS, check_limits
from .printing import to_text

_MAX_POWER = 64
_MAX_PRODUCTS = 25 * MAX_TERMS

Powers = tuple[int, ...]
Terms = dict[Powers, Expr]


def polynomial_terms(expr: Expr, names: Sequence[str]) -> Terms:
    """The coefficient of each monomial in the symbols `names`, by its powers, in printed order."""
    constant = (0,) * len(names)
    products = 0

    @cache
    def varies(node: Expr) -> bool:
        if node.op in ("symbol", "root"):
            return not free_symbols(node).isdisjoint(names)
        return any(map(varies, node.args[:1] if node.op == "named" else node.args))

    def multiply(left: Terms, right: Terms) -> Terms:
        nonlocal products
        products += len(left) * len(right)
        if products > _MAX_PRODUCTS:
            raise NotationError("the polynomial is too large to multiply out")
        return _collected(
            (tuple(map(sum, zip(p, q, strict=True))), _times(a, b))
            for p, a in left.items()
            for q, b in right.items()
        )

    @cache
    def terms(node: Expr) -> Terms:
        if not varies(node):
            return {constant: node}
        match node.op:
            case "symbol":
                return {tuple(int(name == node.label) for name in names): ONE}
            case "named":
                return terms(node.args[0])
            case "add":
                return _collected(term for arg in node.args for term in terms(arg).items())
            case "neg":
                return {powers: opposite(value) for powers, value in terms(node.args[0]).items()}
            case "mul":
                return reduce(multiply, map(terms, node.args))
            case "div" if not varies(node.args[1]):
                return {powers: value / node.args[1] for powers, value in terms(node.args[0]).items()}
            case "pow" if (power := unwrap(node.args[1])).op == "number" and power.label.denominator == 1:
                if power.label > _MAX_POWER:
                    raise NotationError(f"a power in a polynomial may be at most {_MAX_POWER}")
                if power.label >= 0:
                    return reduce(multiply, [terms(node.args[0])] * int(power.label), {constant: ONE})
        raise NotationError(f"`{to_text(node)[:60]}` is not a polynomial in {', '.join(names)}")

    found = terms(expr)
    for coefficient in found.values():
        check_limits(coefficient)
    return found


def _collected(terms: Iterable[tuple[Powers, Expr]]) -> Terms:
    like: dict[Powers, list[Expr]] = {}
    for powers, value in terms:
        like.setdefault(powers, []).append(value)
    if len(like) > MAX_TERMS:
        raise NotationError(f"a polynomial may have at most {MAX_TERMS} terms")
    return {
        powers: values[0] if len(values) == 1 else Expr("add", tuple(values))
        for powers, values in like.items()
    }


def _times(left: Expr, right: Expr) -> Expr:
    if ONE in (left, right):
        return right if left == ONE else left
    if left.op == "neg":
        return opposite(_times(left.args[0], right))
    if right.op == "neg":
        return opposite(_times(left, right.args[0]))
    # Flattening long products again and again would grow them exponentially.
    return joined("mul", (left, right)) if len(left.args) + len(right.args) < _MAX_POWER else left * right
