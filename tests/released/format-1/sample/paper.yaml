format: 1
paper: {title: The delayed logistic map, year: 2026}
model:
  variables: [x, y]
  parameters: [r]
  assume: [r > 0]
  map:
    x: r x (1 - y)
    y: x
define:
  g(t): t^2 - 2t - 5
  r_1: root(g(t), t, 3, 4)
points:
  O: {at: [0, 0]}
  P: {at: [1 - 1/r, 1 - 1/r], when: r > 1}
