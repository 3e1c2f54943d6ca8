# The multiplier is (1 - h) e^r at O and 1 - x at P, where x = r + ln(1 - h). It is -1 at x = 2.
format: 1
paper: {title: The harvested Ricker map}
model:
  variables: [x]
  parameters: [r, h]
  assume: [r > 0, 0 < h < 1]
  map:
    x: (1-h) x exp(r - x)
points:
  O: {at: [0]}
  P: {at: [r + ln(1-h)], when: r > -ln(1-h)}
  Q: {at: [r + ln(1-h)]}
claims:
  - {id: sink, kind: stability, point: P, when: r < 2 - ln(1-h), is: sink, expect: proved}
  - {id: sink-in-h, kind: stability, point: P, when: h > 1 - e^(2-r), is: sink, expect: proved}
  - {id: sink-with-boundary, kind: stability, point: P, when: h >= 1 - e^(2-r), is: sink, expect: refuted}
  - {id: sink-just-past, kind: stability, point: P, when: r<2.001, is: sink, expect: refuted}
  - {id: origin-sink-where-p-exists, kind: stability, point: P, when: (1-h) e^r < 1, is: sink, expect: vacuous}
  - id: flip-in-h
    kind: bifurcation
    point: P
    vary: {h: 1 - e^(2-r)}
    type: flip
    side: below
    criticality: supercritical
    expect: proved
  - id: flip-in-r
    kind: bifurcation
    point: P
    vary: {r: 2 - ln(1-h)}
    type: flip
    side: above
    orbit: stable
    expect: proved
  - {id: transcritical, kind: bifurcation, point: Q, vary: {h: 1 - e^(-r)}, type: transcritical, expect: proved}
  - {id: fold, kind: bifurcation, point: O, vary: {h: 1 - e^(-r)}, type: fold, expect: refuted}
  - {id: all, kind: fixed-points, among: nonnegative, are: [O, P], expect: proved}
