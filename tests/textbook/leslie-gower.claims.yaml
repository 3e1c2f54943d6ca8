# The nullclines are the lines x + c y = a - 1 and d x + y = b - 1. They can coincide when c d = 1,
# and then a whole segment is fixed.
format: 1
paper: {title: The Leslie-Gower competition model}
model:
  variables: [x, y]
  parameters: [a, b, c, d]
  assume: [a > 1, b > 1, c > 0, d > 0]
  map:
    x: a x/(1 + x + c y)
    y: b y/(1 + d x + y)
points:
  O: {at: [0, 0]}
  A: {at: [a-1, 0]}
  B: {at: [0, b-1]}
  E: {at: [(a-1-c(b-1))/(1-cd), (b-1-d(a-1))/(1-cd)], when: [(a-1-c(b-1))/(1-cd) > 0, (b-1-d(a-1))/(1-cd) > 0]}
claims:
  - {id: sink, kind: stability, point: E, is: sink, iff: cd < 1, expect: proved}
  - {id: all, kind: fixed-points, among: nonnegative, are: [O, A, B, E], when: cd != 1, expect: proved}
  - {id: all-with-segment, kind: fixed-points, among: nonnegative, are: [O, A, B, E], expect: refuted}
  - {id: at-most-one, kind: fixed-points, among: positive, count: <= 1, expect: refuted}
  - id: transcritical
    kind: bifurcation
    point: A
    vary: {d: (b-1)/(a-1)}
    type: transcritical
    when: cd != 1
    expect: proved
  - id: transcritical-with-segment
    kind: bifurcation
    point: A
    vary: {d: (b-1)/(a-1)}
    type: transcritical
    expect: refuted
  - {id: no-point, kind: stability, point: E, is: sink, when: cd = 1, expect: vacuous}
