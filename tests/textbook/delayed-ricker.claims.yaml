# The characteristic polynomial is z^4 - z^3 + r, stable for r < 2 cos(3 pi/7) = 0.445041... (Levin and May).
format: 1
paper: {title: The Ricker map with a delay of three steps}
model:
  variables: [x, y, z, w]
  parameters: [r]
  assume: [r > 0]
  map:
    x: x exp(r(1 - w))
    y: x
    z: y
    w: z
points:
  P: {at: [1, 1, 1, 1]}
  O: {at: [0, 0, 0, 0]}
claims:
  - {id: sink, kind: stability, point: P, is: sink, iff: r < 2 cos(3pi/7), expect: proved}
  - {id: sink-just-past, kind: stability, point: P, is: sink, when: r < 0.44505, expect: refuted}
  - {id: origin, kind: stability, point: O, is: saddle, expect: proved}
  - {id: pair, kind: critical-value, point: P, vary: {r: 2 cos(3pi/7)}, multiplier: complex, expect: proved}
  - {id: all, kind: fixed-points, among: nonnegative, are: [O, P], expect: proved}
