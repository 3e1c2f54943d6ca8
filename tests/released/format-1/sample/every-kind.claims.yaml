claims:
  - {id: point, kind: fixed-point, point: P, is: positive, expect: proved, role: step, serves: table}
  - {id: all, kind: fixed-points, among: nonnegative, are: [O, P], expect: proved}
  - {id: axis, kind: fixed-points, among: real, such_that: y = 0, count: '<= 1', expect: proved}
  - where: Table 1
    kind: stability
    point: P
    claims:
      - {id: table.1, when: r < 2, is: sink, expect: proved}
      - {id: table.2, when: r > 2, is: saddle, expect: refuted, note: It is a source., quoted: A textbook}
      - {id: table.3, when: r < 1, is: sink, expect: vacuous}
      - {id: focus, is: stable focus, iff: 5/4 < r < 2, expect: proved}
      - {id: somewhere, multipliers: [complex, complex], for: some, expect: proved}
      - {id: gap, kind: coverage, rows: table, expect: refuted}
  - {id: critical, kind: critical-value, point: P, vary: {r: 2}, multiplier: complex, expect: proved}
  - {id: det, kind: formula, point: P, quantity: det, printed: 1 - r, corrected: r - 1, expect: refuted}
  - {id: root, kind: statement, symbols: [t], when: t > r_1, holds: g'(t) > 0, says: g rises, expect: proved}
  - point: O
    vary: {r: 1}
    basis: [[1, 0], [1, 1]]
    claims:
      - {id: basis, kind: basis, expect: proved}
      - id: taylor
        kind: expansion
        of: taylor(x)
        coefficients:
          a_{110}: {printed: -1/2, expect: refuted, damaged: A digit is unclear.}
          a_{200} = a_{020}: 0
      - {id: reduced, kind: expansion, of: reduced, in: [u, mu], printed: '-u^2 + u \mu', degrees: [2]}
  - kind: bifurcation
    point: P
    vary: {r: 2}
    type: neimark-sacker
    claims:
      - {id: curve, criticality: supercritical, side: above, orbit: stable, expect: proved}
      - {id: crossing, checks: [multipliers, transversality], expect: proved}
      - {id: maybe, hedged: yes, expect: proved}
  - kind: simulation
    start: [0.3, 0.3]
    claims:
      - {id: rest, set: {r: 1.5}, shows: fixed-point, survive: [x, y], approaches: {x: 0.333}, expect: supported}
      - {id: chaos, sweep: {r: [1.2, 1.8]}, shows: chaos, expect: refuted}
  - {id: figure, unreadable: The figure is missing.}
