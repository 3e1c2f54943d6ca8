# The characteristic polynomial is z^3 + 2 X z + b. The conditions are Jury's; for a = 0 the roots
# are the cube roots of -b.
format: 1
paper: {title: The three-dimensional Henon map}
model:
  variables: [x, y, z]
  parameters: [a, b]
  assume: [b != 0]
  map:
    x: a - y^2 - b z
    y: x
    z: y
define:
  X: (-(1+b) + sqrt((1+b)^2 + 4a))/2
points:
  P: {at: [X, X, X], when: (1+b)^2 + 4a >= 0}
claims:
  - id: sink
    kind: stability
    point: P
    is: sink
    iff: abs(b) < 1 and 1 + 2X + b > 0 and 1 + 2X - b > 0 and 2X < 1 - b^2
    expect: proved
  - id: pair
    kind: critical-value
    point: P
    vary: {a: (1-b^2)^2/4 + (1+b)(1-b^2)/2}
    when: abs(b) < 1
    multiplier: complex
    expect: proved
  - id: fold
    kind: bifurcation
    point: P
    vary: {a: -(1+b)^2/4}
    when: 0 < abs(b) < 1
    type: fold
    side: above
    expect: proved
  - id: fold-wrong-side
    kind: bifurcation
    point: P
    vary: {a: -(1+b)^2/4}
    when: b > -1
    type: fold
    side: below
    expect: refuted
  - id: multipliers
    kind: formula
    point: P
    set: {a: 0, b: 1/8}
    quantity: multipliers
    printed: [-0.500, 0.250 + 0.433i, 0.250 - 0.433i]
    expect: proved
  - id: multipliers-not-conjugate
    kind: formula
    point: P
    set: {a: 0, b: 1/8}
    quantity: multipliers
    printed: [-0.500, 0.250 + 0.433i, 0.250 + 0.433i]
    expect: refuted
