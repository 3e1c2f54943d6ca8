# The multipliers are 1 + h s, where s^2 - T s + D = 0. The pair is resonant where T h is -2 or -3.
# At the double multiplier -1, solving for the normal form term by term gives C = 0.
format: 1
paper: {title: A predator-prey flow stepped by forward Euler}
model:
  variables: [x, y]
  parameters: [r, b, d, h]
  assume: [r > 0, b > 0, d > 0, h > 0]
  map:
    x: x + h(r x(1-x) - b x y)
    y: y + h(-d + b x) y
define:
  T: -r d/b
  D: r d (b-d)/b
  Delta: T^2 - 4D
  h_1: (-T - sqrt(Delta))/D
  h_2: (-T + sqrt(Delta))/D
  h_3: -T/D
points:
  E: {at: [d/b, r(b-d)/b^2], when: b > d}
claims:
  - id: sink
    kind: stability
    point: E
    is: sink
    iff: (Delta >= 0 and h < h_1) or (Delta < 0 and h < h_3)
    expect: proved
  - {id: saddle, kind: stability, point: E, is: saddle, iff: Delta >= 0 and h_1 < h < h_2, expect: proved}
  - id: source
    kind: stability
    point: E
    is: source
    iff: (Delta >= 0 and h > h_2) or (Delta < 0 and h > h_3)
    expect: proved
  - {id: sink-wrong-branch, kind: stability, point: E, is: sink, when: h < h_3, expect: refuted}
  - {id: pair-when-real, kind: stability, point: E, is: non-hyperbolic, when: h = h_3, expect: refuted}
  - id: with-resonances
    kind: bifurcation
    point: E
    vary: {h: h_3}
    when: Delta < 0
    type: neimark-sacker
    expect: refuted
  - id: flip-with-double-multiplier
    kind: bifurcation
    point: E
    vary: {h: h_1}
    when: Delta >= 0
    type: flip
    expect: refuted
  - id: multipliers
    kind: formula
    point: E
    vary: {h: h_1}
    quantity: multipliers
    printed: [-1, 3 + T h_1]
    expect: proved
  - {id: degenerate-1-2, kind: bifurcation, point: E, vary: {h: h_3, r: 4b(b-d)/d}, type: '1:2', expect: refuted}
