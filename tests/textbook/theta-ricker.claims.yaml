# The multiplier is e^r at O and 1 - r theta at P. The map is Ricker's in x^theta, so its flip is
# supercritical. With theta = 2, x = -1 is fixed too.
format: 1
paper: {title: The theta-Ricker map}
model:
  variables: [x]
  parameters: [r, theta]
  assume: [r > 0, theta > 0]
  map:
    x: x exp(r(1 - x^theta))
points:
  O: {at: [0]}
  P: {at: [1]}
claims:
  - {id: sink, kind: stability, point: P, is: sink, iff: r theta < 2, expect: proved}
  - {id: origin, kind: stability, point: O, is: source, expect: proved}
  - id: flip
    kind: bifurcation
    point: P
    vary: {r: 2/theta}
    type: flip
    criticality: supercritical
    side: above
    expect: proved
  - {id: all, kind: fixed-points, among: nonnegative, are: [O, P], expect: proved}
  - {id: without-origin, kind: fixed-points, among: nonnegative, are: [P], expect: refuted}
  - {id: negative-point, kind: fixed-points, among: real, are: [O, P], when: theta = 2, expect: refuted}
