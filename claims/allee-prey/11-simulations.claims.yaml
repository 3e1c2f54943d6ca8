claims:
  - where: Section 4, Figures 3 to 5
    set: {m: 0.5, beta: 1.6}
    claims:
      - point: E_2
        kind: stability
        claims:
          - {id: sec-4.e2-stable, says: E_2 is stable below a = 3, when: 2.8 < a < 3, is: stable}
          - {id: sec-4.e2-multipliers, says: One multiplier is -1 at a = 3, set: {a: 3}, multipliers: [-1, off]}
          - {id: sec-4.e2-flip, says: A flip at a = 3, kind: bifurcation, vary: {a: 3}, type: flip}
          - {id: sec-4.e2-unstable, says: E_2 is unstable above a = 3, when: 3 < a < 4, is: unstable}
      - kind: simulation
        start: [0.1, 0.1]
        claims:
          - sweep: {a: [2.8, 4]}
            for: some
            claims:
              - {id: sec-4.e2-chaos, says: Chaos sets in as a grows, shows: chaos}
              - says: Periods 2, 4 and 8 occur
                shows: cycle
                claims:
                  - {id: sec-4.cascade/2, period: 2}
                  - {id: sec-4.cascade/4, period: 4}
                  - {id: sec-4.cascade/8, period: 8}
          - says: Periodic windows thin out the diagram near a = 3.63 and a = 3.74
            shows: cycle
            claims:
              - {id: sec-4.window-3.63, set: {a: 3.63}}
              - {id: sec-4.window-3.74, set: {a: 3.74}}
          - {id: sec-4.prey-2.8, says: The prey settles near 0.643, set: {a: 2.8}, approaches: {x: 0.643}}
          - id: sec-4.prey-3.5
            says: The prey alternates between 0.42 and 0.85
            set: {a: 3.5}
            approaches: {x: [0.42, 0.85]}
            damaged: Figure 5 is missing. The two figures are read as the long-run values, not as the middles of two pairs of values.
            expect: refuted
            note: The orbit settles on the 4-cycle 0.383, 0.827, 0.501, 0.875. The 2-cycle 3/7, 6/7 is unstable at a = 3.5.
          - {id: sec-4.predator-dies, says: The predator dies out, sweep: {a: [2.8, 4]}, extinct: [y]}
      - id: sec-4.prey-4
        says: The prey may die out as a reaches 4
        hedged: yes
        unreadable: It describes Figure 4(d), which is missing from the extraction, and names no definite outcome.

  # Figures 6 and 7 have no stated start, so that of Figure 3 is used.
  - where: Section 4, Figure 6
    kind: simulation
    set: {m: 0.5, a: 3.5}
    start: [0.1, 0.1]
    claims:
      - {id: sec-4.beta-0.5, says: Both species persist at β = 0.5, set: {beta: 0.5}, survive: [x, y]}
      - id: sec-4.beta-0.6
        says: Both species persist on a periodic orbit at β = 0.6
        set: {beta: 0.6}
        shows: cycle
        survive: [x, y]

  - where: Section 4, Figure 7
    set: {m: 0.5}
    claims:
      - id: sec-4.fold-flip
        says: E_2 = (2/3, 0) has multipliers 1 and -1 at a = 3, β = 2/3
        kind: formula
        role: result
        point: E_2
        set: {a: 3, beta: 2/3}
        quantity: [x, y, charpoly(1), charpoly(-1)]
        printed: [2/3, 0, 0, 0]
      - kind: simulation
        set: {a: 3}
        start: [0.1, 0.1]
        claims:
          - id: sec-4.prey-rises
            says: Below β = 2/3 the orbit settles on E_*, whose prey density is β
            sweep: {beta: [0.5, 2/3]}
            point: E_*
            shows: fixed-point
          - id: sec-4.split
            says: Above β = 2/3 the prey density splits in two
            sweep: {beta: [2/3, 0.95]}
            shows: cycle
            period: 2
            damaged: Figure 7 is missing and has no stated start. Its two branches are read as a lasting 2-cycle, from the start of Figure 3.
            expect: refuted
            note: The orbit tends to E_2 = (2/3, 0). Its multiplier is -1 at a = 3, so the approach is slow and a short run looks like two branches.
          - {id: sec-4.split-predator, says: Above β = 2/3 the predator dies out, sweep: {beta: [2/3, 0.95]}, extinct: [y]}

  - where: Section 4, Figures 8 and 9
    set: {m: 0.8, beta: 0.5}
    role: result
    claims:
      - id: sec-4.a0-value
        says: The critical value of the flip
        kind: formula
        point: E_*
        when: charpoly(-1) = 0
        quantity: a
        printed: 3.79
      - point: E_*
        vary: {a: 1/R_1}
        claims:
          - {id: sec-4.flip, says: A flip of E_* at a_0, kind: bifurcation, type: flip}
          - id: sec-4.k-value
            says: The value of K
            kind: formula
            basis:
              - ['\frac{\beta^2(3\beta^2+m\beta+m-\beta)}{(m+\beta)^2(3\beta-2)}', '-\frac{\beta^2}{2(m+\beta)}']
              - [1, 1]
            quantity: 'flip_coefficient \frac{(m + \beta)^4}{(3\beta^2 + m\beta + m - \beta)^2}'
            printed: -2.6398
            corrected: 206/117
            expect: refuted
            note: K is positive. The printed formula (3.20) does not give -2.6398 either, but about -3.056.
          - id: sec-4.subcritical
            says: The flip is subcritical and its 2-cycle unstable
            kind: bifurcation
            type: flip
            criticality: subcritical
            orbit: unstable
            expect: refuted
            note: The flip is supercritical, and a stable 2-cycle exists for a just above a_0 = 110/29.
      - kind: simulation
        start: [0.2, 3.1]
        claims:
          - id: sec-4.chaos
            says: Chaos a little beyond a = 4.15
            hedged: yes
            sweep: {a: [4.15, 4.25]}
            for: some
            shows: chaos
          - says: Both species persist
            survive: [x, y]
            claims:
              - {id: sec-4.coexist-3.6, set: {a: 3.6}}
              - {id: sec-4.coexist-3.8, set: {a: 3.8}}
          - id: sec-4.predator-declines
            says: The predator dies out at some larger a
            sweep: {a: [3.8, 4.15]}
            for: some
            extinct: [y]
            expect: undecided
            note: No value of a is given. The predator persists up to a ≈ 4.17 and the orbit escapes from a ≈ 4.2, but a sweep cannot rule out a narrow window.
