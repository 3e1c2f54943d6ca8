claims:
  - where: Section 5, Figure 1
    kind: simulation
    set: {a_1: 0.5, a_2: 1, b: 0.4, c: 0.5}
    start: [0.1, 0.1]
    claims:
      - {id: sec-5.bifurcation, says: The example has a period-doubling bifurcation at rho = 2, kind: bifurcation, point: E_1, vary: {rho: 2}, type: flip}
      - {id: sec-5.flip/below, says: Below rho = 2 the orbit settles on E_1, sweep: {rho: [1.5, 2]}, shows: fixed-point, point: E_1}
      - {id: sec-5.flip/above, says: Just above rho = 2 it settles on a 2-cycle, sweep: {rho: [2, 2.2]}, shows: cycle, period: 2}
      - {id: sec-5.chaos, says: Chaos occurs in the range, sweep: {rho: [1.5, 3]}, for: some, shows: chaos}
      - id: sec-5.lyapunov
        says: The largest Lyapunov exponent is positive beyond a critical rho
        unreadable: The critical value could only be read from the missing figure. The exponent first turns positive near 2.692, and stays so except in narrow periodic windows, as at 2.72, 2.917 and 2.9851.
      - id: sec-5.diagrams
        says: The bifurcation diagrams of x and of y are alike
        unreadable: The figure is missing from the text, the diagram of x is not shown, and no measure of likeness is given.
