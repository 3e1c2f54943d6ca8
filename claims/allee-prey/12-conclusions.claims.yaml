# The other statements of the abstract and of Section 5 repeat Theorems 3.1 to 3.5.
claims:
  - where: Section 5
    claims:
      - id: sec-5.ns
        says: E_* has a Neimark-Sacker bifurcation
        kind: bifurcation
        point: E_*
        for: some
        when: 'm < \frac{4-9\beta}{5}'
        vary: {a: 1/R_2}
        type: neimark-sacker
      - id: sec-5.resonance
        says: A suitable Allee coefficient gives a 1:2 resonance
        kind: bifurcation
        point: E_*
        for: some
        vary: {a: '\frac{5}{1-\beta}', m: '\frac{4}{5} - \frac{9}{5}\beta'}
        type: '1:2'
      - id: sec-5.extinction
        says: The predator dies out once β is large
        kind: simulation
        set: {m: 0.5, a: 3.5}
        start: [0.1, 0.1]
        sweep: {beta: [0.6, 1]}
        for: some
        extinct: [y]
        note: Read with the parameters of Figure 6.
      - id: sec-5.heteroclinic
        says: A heteroclinic bifurcation is possible near the resonance
        hedged: yes
        unreadable: It is a global bifurcation for which no parameter values of the map are given.
