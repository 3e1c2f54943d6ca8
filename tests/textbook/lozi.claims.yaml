# The map is linear on each side of x = 0, so its flip coefficient is 0. W is on the wrong side for a < 1 - b.
format: 1
paper: {title: The Lozi map}
model:
  variables: [x, y]
  parameters: [a, b]
  assume: [a > 0, 0 < b < 1]
  map:
    x: 1 - a abs(x) + y
    y: b x
points:
  P: {at: [1/(1+a-b), b/(1+a-b)]}
  Q: {at: [1/(1-a-b), b/(1-a-b)], when: a > 1-b}
  W: {at: [1/(1-a-b), b/(1-a-b)]}
claims:
  - {id: sink, kind: stability, point: P, is: sink, iff: a < 1-b, expect: proved}
  - {id: saddle, kind: stability, point: Q, is: saddle, expect: proved}
  - {id: wrong-side, kind: fixed-point, point: W, expect: refuted}
  - {id: all, kind: fixed-points, among: real, are: [P, Q], expect: proved}
  - {id: flip, kind: bifurcation, point: P, vary: {a: 1-b}, type: flip, expect: refuted}
  - {id: slope, kind: formula, quantity: 'jacobian(1,1)', printed: -a sign(x), expect: proved}
  - {id: slope-on-one-side, kind: formula, quantity: 'jacobian(1,1)', printed: -a, expect: refuted}
