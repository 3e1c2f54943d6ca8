# At E the determinant is k R (1 - R^(-1/k))/(R - 1). For k = 1 the map preserves area in the
# logarithms of H and P, so the pair stays on the circle and L = 0.
format: 1
paper: {title: May's host-parasitoid model}
model:
  variables: [H, P]
  parameters: [R, a, k]
  assume: [R > 1, a > 0, k > 0]
  map:
    H: R H (1 + aP/k)^(-k)
    P: H (1 - (1 + aP/k)^(-k))
points:
  E: {at: [R k (R^(1/k) - 1)/(a (R-1)), k (R^(1/k) - 1)/a]}
claims:
  - {id: fixed, kind: fixed-point, point: E, is: positive, expect: proved}
  - {id: sink, kind: stability, point: E, is: sink, set: {k: 1/2}, expect: proved}
  - {id: sink-with-boundary, kind: stability, point: E, is: sink, when: k <= 1, expect: refuted}
  - {id: pair, kind: critical-value, point: E, vary: {k: 1}, multiplier: complex, expect: proved}
  - {id: neimark-sacker, kind: bifurcation, point: E, vary: {k: 1}, type: neimark-sacker, expect: refuted}
  - {id: l, kind: formula, point: E, vary: {k: 1}, quantity: lyapunov_coefficient, printed: 0, expect: proved}
