"""The SymPy library, against SymPy's own series and against iterating the map."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Rational, exp, log, sqrt

from verifier.dynamics import DerivationError, FixedPoint

x, y, u, v, mu, r = sympy.symbols("x y u v mu r")
beta, m, a = sympy.symbols("beta m a", positive=True)
ALLEE = {x: a * x * (1 - x) - x**2 * y / (x + m), y: x * y / beta}
ALLEE_POINT = [beta, (beta + m) * (a * (1 - beta) - 1) / beta]


@pytest.mark.parametrize("powers", [(1, 0, 0), (2, 1, 0), (1, 1, 1), (0, 0, 2), (3, 0, 1), (0, 4, 0)])
def test_taylor_coefficients_about_a_moving_point(powers):
    images = {x: x * exp(r - x - y / sqrt(x + m)), y: log(1 + x * y) + sympy.sin(r * y)}
    point = [r / 2, r**2]
    centred = images[x].subs({x: point[0] + u, y: point[1] + v}, simultaneous=True) - point[0]
    derivative = centred.subs(r, 2 + mu).diff(u, powers[0], v, powers[1], mu, powers[2])
    true = derivative.subs({u: 0, v: 0, mu: 0}) / sympy.prod(map(sympy.factorial, powers))
    derived = FixedPoint(images, point, vary={r: 2}).taylor(x, *powers)
    assert abs((derived - true).subs(m, Rational(7, 5)).evalf(50)) < 1e-40


def test_the_centre_manifold_is_invariant_to_fifth_order():
    T = sympy.Matrix([[1, 0], [1, 1]])
    point = FixedPoint({x: r * x * (1 - y), y: x}, [0, 0], vary={r: 1}, basis=T)
    powers = [(i, j) for i in range(6) for j in range(6 - i)]
    h, f = (sum(of(i, j) * u**i * mu**j for i, j in powers) for of in (point.manifold, point.reduced))
    old = T * sympy.Matrix([u, h])
    image = T.inv() * sympy.Matrix([(1 + mu) * old[0] * (1 - old[1]), old[0]])
    for residual in (image[0] - f, image[1] - h.subs(u, f)):
        assert all(sum(monomial) > 5 for monomial in sympy.Poly(residual, u, mu).monoms())
    assert point.manifold(2, 0) == 1


def test_resonance_coefficient_as_a_formula():
    basis = [[1, 1], [8 * (beta - 1) / (5 * beta**2), 12 * (beta - 1) / (5 * beta**2)]]
    point = FixedPoint(ALLEE, ALLEE_POINT, vary={a: 5 / (1 - beta), m: (4 - 9 * beta) / 5}, basis=basis)
    known = -5 * (3 * beta**2 - 12 * beta + 4) / (4 * beta**2 * (1 - beta) ** 2)
    assert sympy.cancel(point.resonance_c() - known) == 0


def final_distance(images, offset, parameter, steps):
    step = sympy.lambdify([x, y], [image.subs(r, parameter) for image in images.values()], "math")
    state = (offset, 0.0)
    for _ in range(steps):
        state = step(*state)
        if abs(complex(*state)) > 1:
            break
    return abs(complex(*state))


coefficients = st.lists(st.integers(-2, 2), min_size=7, max_size=7)


@settings(max_examples=15)
@given(coefficients)
def test_a_supercritical_flip_has_the_predicted_two_cycle_and_a_subcritical_one_none(c):
    images = {
        x: -(1 + r) * x + c[0] * x**2 + c[1] * x * y + c[2] * x**3 + c[3] * y**2,
        y: y / 2 + c[4] * x**2 + c[5] * x * y + c[6] * y**2,
    }
    cubic = float(FixedPoint(images, [0, 0], vary={r: 0}).flip_coefficient())
    distance = final_distance(images, 0.01, 1e-4, 60_000)
    if cubic > 0:
        assert distance == pytest.approx((1e-4 / cubic) ** 0.5, rel=0.1)
    elif cubic < 0:
        assert distance > 0.1


@settings(max_examples=15)
@given(coefficients)
def test_a_supercritical_neimark_sacker_has_the_predicted_radius_and_a_subcritical_one_none(c):
    images = {
        x: (1 + r) * (3 * x - 4 * y) / 5 + c[0] * x**2 + c[1] * x * y + c[2] * x**3 + c[3] * y**2,
        y: (1 + r) * (4 * x + 3 * y) / 5 + c[4] * x**2 + c[5] * x * y + c[6] * x**2 * y,
    }
    point = FixedPoint(images, [0, 0], vary={r: 0}, basis=[[1, 0], [0, 1]])
    lyapunov = float(point.lyapunov_coefficient())
    distance = final_distance(images, 0.01, 1e-4, 60_000)
    if lyapunov < -0.2:
        assert distance == pytest.approx((-1e-4 / lyapunov) ** 0.5, rel=0.15)
    elif lyapunov > 0.2:
        assert distance > 0.1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"at": [1 - 1 / r], "vary": {r: 2}}, "-1 is not a multiplier"),
        ({"at": [1 / r], "vary": {r: 3}}, "not a fixed point"),
    ],
)
def test_a_missing_quantity_says_why(arguments, message):
    with pytest.raises(DerivationError, match=message):
        FixedPoint({x: r * x * (1 - x)}, **arguments).flip_coefficient()


def test_text_is_never_parsed():
    with pytest.raises(TypeError, match="SymPy expression"):
        FixedPoint({x: "r*x"}, [0])
