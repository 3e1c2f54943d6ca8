# The multipliers are 1 - rho +- rho (2 - mu) at S and 1 - rho +- rho sqrt(4 + 2 mu - mu^2) at A.
# A and B leave S at mu = 3, where rho = 1 adds a multiplier -1.
format: 1
paper: {title: Kopel's duopoly}
model:
  variables: [x, y]
  parameters: [rho, mu]
  assume: [0 < rho <= 1, mu > 0]
  map:
    x: (1-rho) x + rho mu y(1-y)
    y: (1-rho) y + rho mu x(1-x)
define:
  s: sqrt((mu+1)(mu-3))
points:
  O: {at: [0, 0]}
  S: {at: [1-1/mu, 1-1/mu], when: mu >= 1}
  A: {at: [(mu+1+s)/(2mu), (mu+1-s)/(2mu)], when: mu > 3}
  B: {at: [(mu+1-s)/(2mu), (mu+1+s)/(2mu)], when: mu > 3}
claims:
  - {id: all, kind: fixed-points, among: nonnegative, are: [O, S, A, B], expect: proved}
  - {id: three, kind: fixed-points, among: positive, count: 3, iff: mu > 3, expect: proved}
  - {id: symmetric-sink, kind: stability, point: S, is: sink, iff: 1 < mu < 3, expect: proved}
  - {id: asymmetric-sink, kind: stability, point: A, is: sink, iff: rho (mu^2 - 2mu - 3) < 2, expect: proved}
  - id: pitchfork
    kind: bifurcation
    point: S
    vary: {mu: 3}
    when: rho < 1
    type: pitchfork
    criticality: supercritical
    side: above
    orbit: stable
    expect: proved
  - {id: pitchfork-with-flip, kind: bifurcation, point: S, vary: {mu: 3}, type: pitchfork, expect: refuted}
