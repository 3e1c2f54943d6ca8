claims:
  - where: Section 5
    claims:
      - id: sec-5.three-equilibria
        says: There are three nonnegative equilibria where ad > c
        kind: fixed-points
        when: ad - c > 0
        among: nonnegative
        count: 3
      - id: sec-5.route-to-chaos
        says: The simulated range goes on to chaos after the Neimark-Sacker bifurcation
        kind: simulation
        set: {c: 3, d: 1, m: 8}
        start: [0.45, 0.35]
        sweep: {a: [4.32, 4.4]}
        for: some
        shows: chaos
        expect: undecided
        note: No value tried is chaotic, but a narrow window of chaos cannot be ruled out by sampling.
  - where: Abstract
    kind: bifurcation
    point: E^*
    for: some
    claims:
      - {id: abstract.flip, says: The map has period-doubling bifurcations, type: flip, vary: {a: a_1}}
      - id: abstract.neimark-sacker
        says: The map has Neimark-Sacker bifurcations
        type: neimark-sacker
        vary: {a: a_2}
