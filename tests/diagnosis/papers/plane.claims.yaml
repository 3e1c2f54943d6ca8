# Every claim is false. Between them they use every quantity and kind in the plane.
format: 1
model:
  variables: [x, y]
  parameters: [a, b, R]
  map: {x: y, y: a - b*x - y^2 + R*x*y}
define:
  z: (sqrt((1 + b)^2 + 4*a*(1 - R)) - 1 - b)/(2*(1 - R))
points:
  P: {at: [z, z]}
  O: {at: [0, 0]}
  Pole: {at: [1/(a - 1), 0]}
claims:
  - set: {R: -1/2, b: 9/10}
    claims:
      - {id: unreal, kind: fixed-point, point: P}
      - {id: pole, kind: fixed-point, point: Pole, set: {a: 1}}
      - {id: not-fixed, kind: fixed-point, point: O}
      - {id: not-positive, kind: fixed-point, point: P, when: a > -1/2, is: positive}
      - {id: unlisted, kind: fixed-points, among: real, when: a > 0, are: [P]}
      - {id: too-few, kind: fixed-points, among: positive, when: a > 0, count: 2}
      - {id: too-many, kind: fixed-points, among: real, such_that: x < 100 or y > 200, when: a > 0, count: 1}
      - {id: map, kind: formula, quantity: map, printed: [y, a - b x]}
      - {id: component, kind: formula, quantity: map(y), printed: a}
      - point: P
        when: a > 0
        claims:
          - {id: sink, kind: stability, is: sink}
          - {id: focus, kind: stability, when: a > 3, is: focus}
          - {id: described, kind: stability, multipliers: [inside, not 1], when: 1 < a < 2}
          - {id: exactly, kind: stability, is: sink, iff: a < 1/4}
          - {id: nowhere, kind: statement, holds: trace > 5, for: some}
          - {id: row, kind: stability, when: a < 1, is: sink}
          - {id: gap, kind: coverage, rows: [row]}
          - {id: critical, kind: critical-value, vary: {a: 3}, multiplier: -1}
          - {id: root, kind: statement, holds: a^3 + a != 1}
          - {id: tiny, kind: statement, set: {a: 1}, holds: trace = trace + 10^(-40)}
          - {id: functions, kind: statement, holds: "max(a, 1) + abs(ln(a)) + sin(a)^2 + a^(1/3) + (-a)^(1/3) < e^(-a)"}
          - {id: not-jordan, kind: basis, basis: [[1, 0], [1, 1]]}
          - {id: singular, kind: basis, basis: [[1, 2], [a, 2a]]}
          - kind: formula
            claims:
              - {id: jacobian, quantity: jacobian, printed: [[0, 1], [-b, -2z]]}
              - {id: entry, quantity: "jacobian(2, 1)", printed: -b}
              - {id: trace, quantity: trace, printed: -2z}
              - {id: det, quantity: det, printed: b}
              - {id: charpoly, quantity: charpoly(-1), printed: 1 + b}
              - {id: multipliers, quantity: multipliers, printed: [1, b]}
              - {id: figures, set: {a: 1}, quantity: multipliers, printed: [0.31 + 0.2i, 0.31 - 0.2i]}
              - {id: products, quantity: "[1, 2] jacobian transpose(inverse(jacobian))", printed: [1, 2]}
      - point: P
        vary: {a: 2527/800}
        basis: [[1, 1], [-1, -11/8]]
        claims:
          - {id: criticality, kind: bifurcation, type: flip, criticality: supercritical}
          - {id: side, kind: bifurcation, type: flip, side: below}
          - {id: orbit, kind: bifurcation, type: flip, orbit: stable}
          - {id: none, kind: bifurcation, type: none}
          - {id: wrong-type, kind: bifurcation, type: neimark-sacker}
          - kind: formula
            printed: 7
            claims:
              - {id: basis, quantity: "basis", printed: [[1, 1], [1, 1]]}
              - {id: taylor, quantity: "taylor(y, 1, 1, 0)"}
              - {id: taylor-moving, quantity: "taylor(y, 1, 0, 2)"}
              - {id: transformed, quantity: "transformed(1, 1, 0, 1)"}
              - {id: manifold, quantity: "manifold(2, 0)"}
              - {id: reduced, quantity: "reduced(1, 1)"}
              - {id: second-iterate, quantity: "second_iterate(3, 0)"}
              - {id: flip, quantity: flip_coefficient}
              - {id: speed, quantity: crossing_speed}
      - point: P
        vary: {a: 11/25}
        claims:
          - {id: lyapunov, kind: formula, quantity: lyapunov_coefficient, printed: 0.075}
          - {id: zeta, kind: formula, basis: [[1, 0], [-1/4, -sqrt(15)/4]], quantity: "zeta(2, 0)", printed: 1 + i}
      - point: P
        vary: {a: -361/600}
        claims:
          - {id: transcritical, kind: bifurcation, type: transcritical}
          - {id: fold-side, kind: bifurcation, type: fold, side: below}
  - point: P
    set: {R: -1/2}
    claims:
      - {id: resonance-c, kind: formula, vary: {a: 2.24, b: 0.6}, quantity: resonance_c, printed: 0.125}
      - {id: resonance-d, kind: formula, vary: {a: 2.24, b: 0.6}, quantity: resonance_d, printed: 0.45}
      - {id: resonant, kind: bifurcation, set: {b: 1}, vary: {a: 0}, type: neimark-sacker}
