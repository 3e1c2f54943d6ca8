"""A normal form hidden behind a random polynomial change of coordinates with a polynomial inverse."""

from dataclasses import dataclass
from fractions import Fraction

import sympy
from hypothesis import strategies as st

from .harness import model

small = st.fractions(-2, 2, max_denominator=3)
nonzero = small.filter(bool)
off_circle = st.sampled_from([Fraction(1, 2), Fraction(-1, 3), Fraction(0), Fraction(2), Fraction(-3, 2)])


@dataclass
class Disguise:
    """state = origin + matrix * shear(normal coordinates)."""

    matrix: sympy.Matrix
    origin: list
    bends: list

    def hide(self, images, parameters=("p",)):
        """`images` are in u, v (and w). The result has the point O and the map in x, y (and z)."""
        n = len(images)
        old, new, bends = "uvw"[:n], "xyz"[:n], [f"({bend})" for bend in self.bends]
        inverse = self.matrix.inv()
        define = {
            f"s_{i}": " + ".join(f"({inverse[i, j]})*({new[j]} - ({self.origin[j]}))" for j in range(n))
            for i in range(n)
        }
        # Forwards: the first coordinate gains a function of the last, then the others one of the first.
        for i in range(1, n):
            define[old[i]] = f"s_{i} - {bends[i]}*s_0^2 - {bends[i + 1]}*s_0^3"
        define["u"] = f"s_0 - {bends[0]}*{old[-1]}^2"
        define |= {f"n_{i}": image for i, image in enumerate(images)}
        define["t_0"] = f"n_0 + {bends[0]}*n_{n - 1}^2"
        define |= {f"t_{i}": f"n_{i} + {bends[i]}*t_0^2 + {bends[i + 1]}*t_0^3" for i in range(1, n)}
        hidden = {
            new[i]: f"({self.origin[i]}) + " + " + ".join(f"({self.matrix[i, j]})*t_{j}" for j in range(n))
            for i in range(n)
        }
        return model(hidden, parameters, define=define, points={"O": {"at": list(map(str, self.origin))}})

    @property
    def basis(self):
        return [[str(entry) for entry in row] for row in self.matrix.tolist()]


@st.composite
def disguises(draw, n):
    lower = sympy.Matrix(n, n, lambda i, j: draw(st.integers(-2, 2)) if i > j else int(i == j))
    upper = sympy.Matrix(n, n, lambda i, j: draw(nonzero) if i <= j else 0)
    return Disguise(lower * upper, [draw(small) for _ in range(n)], [draw(nonzero) for _ in range(n + 1)])


def complex_form(linear, terms):
    """The real and imaginary parts of w -> linear w + sum of c w^j conj(w)^k, with w = u + iv."""
    u, v = sympy.symbols("u v", real=True)
    w = u + sympy.I * v
    image = sympy.expand(linear * w + sum(c * w**j * w.conjugate() ** k for (j, k), c in terms.items()))
    return [str(part) for part in image.as_real_imag()]
