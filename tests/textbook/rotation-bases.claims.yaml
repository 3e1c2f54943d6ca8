# L is from the textbook formula in the derivatives of T^-1 F(T u), evaluated with SymPy. The second
# basis swaps the columns, which reverses the rotation; the third turns and scales them.
format: 1
paper: {title: One Neimark-Sacker point in three bases}
model:
  variables: [x, y]
  parameters: [a]
  map:
    x: 2*x^3 - x^2*y - x^2 + x*y^2 + 2*x*y + x*(a + 1) + 2*y^3 + 2*y^2 + y*(-2*a - 2)
    y: x^3 - x^2*y + 2*x^2 + 2*x*y^2 - x*y + x*(2*a/5 + 2/5) - 2*y^3 - y^2 + y*(a/5 + 1/5)
points:
  P: {at: [0, 0]}
claims:
  - id: l
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[-2, 0], [-2/5, 4/5]]
    quantity: lyapunov_coefficient
    printed: -10053/500
    expect: proved
  - id: l-off-by-little
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[-2, 0], [-2/5, 4/5]]
    quantity: lyapunov_coefficient
    printed: -10053/500 + 10^(-40)
    expect: refuted
  - id: zeta
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[-2, 0], [-2/5, 4/5]]
    quantity: zeta(2,1)
    printed: 11/5 - 9*i/5
    expect: proved
  - id: occurs
    kind: bifurcation
    point: P
    vary: {a: 0}
    basis: [[-2, 0], [-2/5, 4/5]]
    type: neimark-sacker
    side: above
    orbit: stable
    expect: proved
  - id: swapped.l
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[0, -2], [4/5, -2/5]]
    quantity: lyapunov_coefficient
    printed: -10053/500
    expect: proved
  - id: swapped.zeta
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[0, -2], [4/5, -2/5]]
    quantity: zeta(2,1)
    printed: 11/5 + 9*i/5
    expect: proved
  - id: scaled.l
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[6, 12], [6, 0]]
    quantity: lyapunov_coefficient
    printed: -90477/100
    expect: proved
  - id: scaled.zeta
    kind: formula
    point: P
    vary: {a: 0}
    basis: [[6, 12], [6, 0]]
    quantity: zeta(2,1)
    printed: 99 - 81*i
    expect: proved
