"""Matrices and univariate polynomials over any field, as lists. Nothing here branches on a value."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from verifier.algebra.field import Field, Number
from verifier.algebra.numbers import reciprocal

Vector = list[Number]
Matrix = list[Vector]
Polynomial = list[Number]  # lowest power first


def total(terms: Iterable[Number]) -> Number:
    first, *rest = terms
    return sum(rest, first)


def dot(left: Sequence[Number], right: Sequence[Number]) -> Number:
    return total(a * b for a, b in zip(left, right, strict=True))


def combine(*terms: tuple[Number, Vector]) -> Vector:
    """The sum of weight * vector."""
    weights, vectors = zip(*terms, strict=True)
    return [dot(entries, weights) for entries in zip(*vectors, strict=True)]


def transpose(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]


def apply(matrix: Matrix, vector: Sequence[Number]) -> Vector:
    return [dot(row, vector) for row in matrix]


def multiply(left: Matrix, right: Matrix) -> Matrix:
    columns = transpose(right)
    return [apply(columns, row) for row in left]


def add_to_diagonal(matrix: Matrix, value: Number) -> Matrix:
    return [
        [entry + value if i == j else entry for j, entry in enumerate(row)] for i, row in enumerate(matrix)
    ]


def trace(matrix: Matrix) -> Number:
    return total(row[i] for i, row in enumerate(matrix))


def characteristic(matrix: Matrix) -> tuple[Polynomial, list[Matrix]]:
    """det(zI - M) and adj(zI - M), both in powers of z, by Faddeev and LeVerrier."""
    zero = matrix[0][0] * 0
    polynomial = [zero + 1]
    adjugate = [add_to_diagonal([[zero] * len(matrix) for _ in matrix], 1)]
    product = matrix
    for step in range(1, len(matrix) + 1):
        polynomial.insert(0, -trace(product) / step)
        if step < len(matrix):
            adjugate.insert(0, add_to_diagonal(product, polynomial[0]))
            product = multiply(matrix, adjugate[0])
    return polynomial, adjugate


def determinant(matrix: Matrix) -> Number:
    return characteristic(matrix)[0][0] * (-1) ** len(matrix)


def inverse(field: Field, matrix: Matrix) -> Matrix:
    polynomial, adjugate = characteristic(matrix)
    scale = -reciprocal(field, polynomial[0])
    return [[entry * scale for entry in row] for row in adjugate[0]]


def value_at(polynomial: Sequence[Number], z: Number) -> Number:
    value = polynomial[-1]
    for coefficient in reversed(polynomial[:-1]):
        value = value * z + coefficient
    return value


def divide(polynomial: Polynomial, monic: Polynomial) -> tuple[Polynomial, Polynomial]:
    """Quotient and remainder."""
    rest, quotient, degree = list(polynomial), [], len(monic) - 1
    while len(rest) > degree:
        quotient.append(lead := rest.pop())
        for power in range(degree):
            rest[power - degree] -= lead * monic[power]
    return quotient[::-1], rest


def shifted(polynomial: Polynomial, centre: Number) -> Polynomial:
    """p(centre + z)."""
    coefficients = []
    while polynomial:
        polynomial, (remainder,) = divide(polynomial, [-centre, 1])
        coefficients.append(remainder)
    return coefficients


def power_sums(monic: Polynomial, count: int) -> list[Number]:
    """The sums of the roots' powers 0 to `count`, by Newton's identities."""
    degree = len(monic) - 1
    sums = [monic[-1] * degree]
    for k in range(1, count + 1):
        terms = (monic[degree - i] * (sums[k - i] if i < k else k) for i in range(1, min(k, degree) + 1))
        sums.append(-total(terms))
    return sums


def from_power_sums(sums: Sequence[Number], one: Number) -> Polynomial:
    """The monic polynomial whose roots have these sums of powers 1, 2, ..."""
    highest_first = [one]
    for k in range(1, len(sums) + 1):
        highest_first.append(-dot(highest_first, sums[:k][::-1]) / k)
    return highest_first[::-1]
