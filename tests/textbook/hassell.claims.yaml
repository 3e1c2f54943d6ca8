# The multiplier at P is 1 - b(1 - lambda^(-1/b)), which is above 1 - b.
format: 1
paper: {title: The Hassell map}
model:
  variables: [x]
  parameters: [lambda, a, b]
  assume: [lambda > 0, a > 0, b > 0]
  map:
    x: \frac{\lambda x}{(1 + a x)^b}
points:
  P: {at: [(lambda^(1/b) - 1)/a], when: lambda > 1}
claims:
  - {id: fixed, kind: fixed-point, point: P, is: positive, expect: proved}
  - {id: multiplier, kind: formula, point: P, quantity: trace, printed: 1 - b(1 - lambda^(-1/b)), expect: proved}
  - {id: sink, kind: stability, point: P, when: b <= 2, is: sink, expect: proved}
  - {id: sink-false-far-away, kind: stability, point: P, when: b <= 2.1, is: sink, expect: refuted}
  - {id: sink-for-b-3, kind: stability, point: P, when: b = 3, is: sink, iff: lambda < 27, expect: proved}
  - id: flip
    kind: bifurcation
    point: P
    vary: {lambda: (b/(b-2))^b}
    when: b > 2
    type: flip
    set: {b: 4}
    orbit: stable
    expect: proved
