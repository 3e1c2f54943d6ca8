# Every claim is false: a linear map has degenerate normal forms.
format: 1
model:
  variables: [x, y]
  parameters: [t, d, k]
  map: {x: y + k x, y: t y - d x}
points:
  O: {at: [0, 0]}
claims:
  - {id: one-block, kind: bifurcation, point: O, set: {k: 1}, vary: {t: 1, d: 0}, type: 1:2}
  - {id: speed, kind: formula, point: O, set: {k: 0, d: 1/2}, vary: {t: 3/2}, quantity: crossing_speed, printed: 1}
  - kind: bifurcation
    point: O
    set: {k: 0}
    claims:
      - {id: r1, vary: {t: 2, d: 1}, type: 1:1}
      - {id: r2, vary: {t: -2, d: 1}, type: 1:2}
      - {id: r3, vary: {t: -1, d: 1}, type: 1:3}
      - {id: r4, vary: {t: 0, d: 1}, type: 1:4}
      - {id: fold-flip, vary: {t: 0, d: -1}, type: fold-flip}
      - {id: irregular, vary: {t: 2, d: 1}, type: 1:1, checks: [transversality]}
      - {id: pitchfork, set: {d: 1/2}, vary: {t: 3/2}, type: pitchfork}
