# The Jacobian at O is triangular, with the parameters e and pi on its diagonal.
format: 1
paper: {title: Parameters named like constants and quantities}
model:
  variables: [S, N]
  parameters: [e, i, E, I, pi, lambda, trace]
  assume: [e > 0, i > 0]
  map:
    S: e S + i N + E S^2
    N: pi N + I lambda trace S^2
points:
  O: {at: [0, 0]}
claims:
  - {id: det, kind: formula, point: O, quantity: det, printed: e pi, expect: proved}
  - {id: multipliers, kind: formula, point: O, quantity: multipliers, printed: [e, pi], expect: proved}
  - {id: trace, kind: formula, point: O, quantity: trace, printed: e + pi, expect: refuted}
  - {id: i, kind: formula, point: O, quantity: i^2, printed: -1, expect: refuted}
  - {id: pi, kind: formula, point: O, quantity: sin(pi), printed: 0, expect: refuted}
  - {id: e, kind: formula, point: O, quantity: exp(1), printed: e, expect: refuted}
  - {id: taylor, kind: formula, point: O, quantity: 'taylor(N,2,0)', printed: I \lambda trace, expect: proved}
  - {id: sink, kind: stability, point: O, is: sink, when: e < 1 and abs(pi) < 1, expect: proved}
