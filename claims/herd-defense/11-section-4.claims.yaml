claims:
  - where: Section 4
    set: {gamma: 2, h: 0.2}
    role: result
    claims:
      - point: E_2
        claims:
          - id: sec-4.e2
            says: The fixed point at the critical value
            kind: statement
            set: {beta: '\sqrt{2.8}'}
            holds: x = 0.5 and y = 0.5
          - {id: sec-4.beta2-exact, says: The value of beta_2, kind: statement, holds: '\beta_2 = \sqrt{2.8}'}
          - id: sec-4.beta2
            says: The multipliers cross the unit circle at about 1.6733
            kind: statement
            vary: {beta: '\sqrt{2.8}'}
            holds: 'det = 1 and -2 < trace < 2 and crossing_speed != 0 and |beta - 1.6733| <= 0.0001'
          - {id: sec-4.ns, says: A Neimark-Sacker bifurcation in the example, kind: bifurcation, vary: {beta: '\sqrt{2.8}'}, type: neimark-sacker}
          - {id: sec-4.l-sign, says: L is negative in the example, kind: statement, vary: {beta: '\sqrt{2.8}'}, holds: lyapunov_coefficient < 0}
      - id: sec-4.mle
        where: Section 4, Figure 1(b)
        says: The largest Lyapunov exponent is positive over the whole range
        kind: simulation
        start: [0.4, 0.5]
        sweep: {beta: [1.4, 1.85]}
        shows: chaos
        expect: refuted
        note: No chaos is found in the range. Below beta_2 the orbit settles on E_2; above it, on a closed curve or a cycle.
      - says: Just above beta_2 the orbit approaches a closed curve around E_2
        kind: simulation
        point: E_2
        sweep: {beta: [1.675, 1.7]}
        shows: invariant-curve
        damaged: The figures that give beta are missing from the text, so a range just above beta_2 stands in.
        claims:
          - {id: sec-4.curve/figure-2, where: 'Section 4, Figure 2', start: [0.4, 0.5]}
          - {id: sec-4.curve/figure-3, where: 'Section 4, Figure 3', start: [0.52, 0.48]}
  - unreadable: The values of beta are given only in the figure, which is missing from the text, and the size of the curve depends on them.
    claims:
      - {id: sec-4.outside, where: Figure 2, says: 'The start (0.4, 0.5) is outside the curve'}
      - {id: sec-4.inside, where: Figure 3, says: 'The start (0.52, 0.48) is inside the curve'}
