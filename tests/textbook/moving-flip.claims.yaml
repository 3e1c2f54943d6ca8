# The coefficients solve the invariance equation of the centre manifold term by term, with SymPy.
# The critical eigenvector is the second column of the basis.
format: 1
paper: {title: A flip whose origin is not fixed as the parameter moves}
model:
  variables: [x, y]
  parameters: [a]
  map:
    x: -5*a^2 + 20*a*x^2/289 + 92*a*x*y/289 - 1295*a*x/289 + 48*a*y^2/289 - 522*a*y/289 + 6278*a/289 + 9284*x^3/4913 + 14576*x^2*y/4913 - 47008*x^2/4913 + 8528*x*y^2/4913 - 51500*x*y/4913 + 219099*x/9826 + 2032*y^3/4913 - 15688*y^2/4913 + 54474*y/4913 - 277517/9826
    y: 11*a^2/2 - 5*a*x^2/289 - 23*a*x*y/289 + 2419*a*x/289 - 12*a*y^2/289 + 1142*a*y/289 - 6916*a/289 - 10056*x^3/4913 - 15255*x^2*y/4913 + 84279*x^2/9826 - 8694*x*y^2/4913 + 37202*x*y/4913 - 230457*x/9826 - 1936*y^3/4913 + 8070*y^2/4913 - 46216*y/4913 + 130015/4913
points:
  P: {at: [1, 2]}
claims:
  - id: manifold.01
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: manifold(0, 1)
    printed: 6/7
    expect: proved
  - id: manifold.11
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: manifold(1, 1)
    printed: -2/3
    expect: proved
  - id: reduced.11
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: reduced(1, 1)
    printed: -5/7
    expect: proved
  - id: reduced.30
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: reduced(3, 0)
    printed: 22/7
    expect: proved
  - id: manifold.40
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: manifold(4, 0)
    printed: -416/343
    expect: proved
  - id: reduced.22
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: reduced(2, 2)
    printed: 88604/21609
    expect: proved
  - id: coefficient
    kind: formula
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    quantity: flip_coefficient
    printed: 22/7
    expect: proved
  - id: occurs
    kind: bifurcation
    point: P
    vary: {a: 2}
    basis: [[-3, 2], [5, -1/2]]
    type: flip
    criticality: supercritical
    side: above
    orbit: unstable
    expect: proved
  - id: coefficient-unit-length
    kind: formula
    point: P
    vary: {a: 2}
    quantity: flip_coefficient
    printed: 88/119
    expect: proved
