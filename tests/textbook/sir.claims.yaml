# R decouples, with the multiplier 1 - h d. At F that one is double; at E the others are 1 + h s,
# where s^2 - T s + D = 0.
format: 1
paper: {title: An SIR model stepped by forward Euler}
model:
  variables: [S, I, R]
  parameters: [A, beta, d, gamma, h]
  assume: [A > 0, beta > 0, d > 0, gamma > 0, h > 0]
  map:
    S: S + h(A - d S - beta S I)
    I: I + h(beta S I - (d+gamma) I)
    R: R + h(gamma I - d R)
define:
  R_0: beta A/(d(d+gamma))
  J: d(R_0-1)/beta
  T: -d R_0
  D: d(d+gamma)(R_0-1)
points:
  F: {at: [A/d, 0, 0]}
  E: {at: [(d+gamma)/beta, J, gamma J/d], when: R_0 > 1}
claims:
  - {id: all, kind: fixed-points, among: nonnegative, are: [F, E], expect: proved}
  - id: disease-free-sink
    kind: stability
    point: F
    is: sink
    iff: R_0 < 1 and h d < 2 and h (d+gamma)(1-R_0) < 2
    expect: proved
  - {id: endemic-sink, kind: stability, point: E, is: sink, when: T^2 < 4D and h < -T/D and h d < 2, expect: proved}
  - id: multipliers
    kind: formula
    point: E
    quantity: multipliers
    printed: [1-hd, 1 + h(T + sqrt(T^2-4D))/2, 1 + h(T - sqrt(T^2-4D))/2]
    expect: proved
  - id: multipliers-rounded
    kind: formula
    point: E
    set: {A: 2, beta: 1, d: 1/2, gamma: 1/2, h: 1}
    quantity: multipliers
    printed: [0.50, 0.00 + 0.71i, 0.00 - 0.71 i]
    expect: proved
  - id: transcritical
    kind: bifurcation
    point: F
    vary: {beta: d(d+gamma)/A}
    when: h d != 2
    type: transcritical
    expect: proved
  - {id: double-flip, kind: bifurcation, point: F, vary: {h: 2/d}, type: flip, expect: refuted}
