# With s = r the diagonal carries the logistic map, whose multiplier is 2 - r. The other is (1 - 2c)(2 - r).
format: 1
paper: {title: Two coupled logistic maps}
model:
  variables: [x, y]
  parameters: [r, s, c]
  assume: [r > 1, s > 1, 0 < c < 1/2]
  map:
    x: (1-c) r x(1-x) + c s y(1-y)
    y: c r x(1-x) + (1-c) s y(1-y)
points:
  P: {at: [1-1/r, 1-1/r]}
claims:
  - id: flip
    point: P
    set: {s: r}
    vary: {r: 3}
    kind: bifurcation
    type: flip
    side: above
    orbit: stable
    expect: proved
  - id: speed
    point: P
    set: {s: r}
    vary: {r: 3}
    kind: formula
    quantity: reduced(1,1)
    printed: -1
    expect: proved
  - id: stays-fixed
    point: P
    set: {s: r}
    vary: {r: 3}
    kind: formula
    quantity: taylor(x,0,0,1)
    printed: 0
    expect: proved
