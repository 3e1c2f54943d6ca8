claims:
  - id: conclusion.transcritical
    where: Abstract and Conclusion
    says: The prey-free point has a transcritical bifurcation for some parameters.
    kind: bifurcation
    point: E2
    vary: {c: c_2}
    type: transcritical
    for: some
  - id: conclusion.boundary-points
    where: Conclusion
    says: E0, E1 and E2 are all the nonnegative fixed points on the axes.
    kind: fixed-points
    among: nonnegative
    such_that: x y = 0
    are: [E0, E1, E2]
