# Where E* exists at a_2, the sets of Table 5 together are the region c^2(c + dm) < 4d[c^2 + (c - 1)dm]. This form
# stays defined at c = 1, c = 2 and d = d_1. A trace of 0 or -1 is a strong resonance.
claims:
  - where: Theorem 3.2
    kind: bifurcation
    type: neimark-sacker
    point: E^*
    vary: {a: a_2}
    when: c^2(c + dm) < 4d[c^2 + (c - 1)dm]
    claims:
      - id: thm-3.2.occurrence
        says: A Neimark-Sacker bifurcation at a_2
        expect: refuted
        note: The sets contain 1:3 and 1:4 resonances, which the statement does not exclude; c = d = 1, m = 2 is a 1:3 point.
      - when: [trace != 0, trace != -1]
        claims:
          - id: thm-3.2.direction/attracting
            says: For L < 0 an attracting curve exists above a_2
            when: lyapunov_coefficient < 0
            side: above
            orbit: stable
          - id: thm-3.2.direction/repelling
            says: For L > 0 a repelling curve exists below a_2
            when: lyapunov_coefficient > 0
            side: below
            orbit: unstable
