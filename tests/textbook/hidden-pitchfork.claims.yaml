# The fixed points have y = 2(x^2 + a), so x = 0 or 3a + (b + 2) x^2 = 0.
format: 1
paper: {title: A pitchfork whose cubic term comes from the centre manifold}
model:
  variables: [x, y]
  parameters: [a, b]
  map:
    x: (1+a) x + x y + b x^3
    y: y/2 + x^2 + a
points:
  O: {at: [0, 0]}
claims:
  - id: supercritical
    kind: bifurcation
    point: O
    vary: {a: 0}
    type: pitchfork
    when: b < -2
    criticality: supercritical
    side: above
    orbit: stable
    expect: proved
  - id: without-the-manifold
    kind: bifurcation
    point: O
    vary: {a: 0}
    type: pitchfork
    when: b < 0
    criticality: supercritical
    expect: refuted
  - id: subcritical
    kind: bifurcation
    point: O
    vary: {a: 0}
    type: pitchfork
    when: b > -2
    criticality: subcritical
    side: below
    expect: proved
  - {id: transcritical, kind: bifurcation, point: O, vary: {a: 0}, type: transcritical, expect: refuted}
