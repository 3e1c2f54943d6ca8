# Every claim is false.
format: 1
model:
  variables: [x, y]
  parameters: [r, s]
  map: {x: r x (1 - x), y: s y}
claims:
  - kind: simulation
    set: {s: 1/2}
    start: [0.3, 1]
    claims:
      - {id: rests, set: {r: 2.5}, shows: chaos}
      - {id: chaotic, set: {r: 3.9}, shows: cycle}
      - {id: escapes, set: {r: 5}, shows: chaos}
      - {id: lands, set: {r: 4}, start: [0.5, 0], shows: escape}
      - {id: dies, set: {r: 2.5}, survive: [y]}
      - {id: lives, set: {r: 2.5}, extinct: [x]}
      - {id: limit, set: {r: 2.5}, approaches: {x: 0.71}}
      - {id: exponent, kind: formula, set: {r: 3.2}, quantity: lyapunov_exponent, printed: 0.50}
      - {id: positive, kind: statement, set: {r: 2.5}, holds: lyapunov_exponent > 0}
