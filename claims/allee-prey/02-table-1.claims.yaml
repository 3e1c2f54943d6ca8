claims:
  - id: thm-2.1.unique
    where: Theorem 2.1
    says: E_* is the only positive fixed point
    kind: fixed-points
    when: '0 < \beta < 1 - \frac{1}{a}'
    among: positive
    are: [E_*]

  # The nesting of the rows follows the case lists in the proof.
  - where: Table 1
    kind: stability
    point: E_*
    claims:
      - when: ['0 < \beta < \frac{4}{9}', 'm < \frac{4-9\beta}{5}']
        says: The type of E_* for small β and small m
        claims:
          - {id: table-1.1, when: 0 < 1/a < R_1, is: saddle, multipliers: [inside, outside]}
          - {id: table-1.2, when: 1/a = R_1, is: non-hyperbolic, multipliers: [-1, off]}
          - {id: table-1.3, when: R_1 < 1/a < R_2, is: source, multipliers: [outside, outside]}
          - {id: table-1.4, when: 1/a = R_2, is: non-hyperbolic, multipliers: [complex, complex]}
          - {id: table-1.5, when: R_2 < 1/a < 1 - beta, is: sink, multipliers: [inside, inside]}
      - when: ['0 < \beta < \frac{4}{9}', 'm = \frac{4-9\beta}{5}']
        says: The type of E_* where R_1 = R_2
        claims:
          - {id: table-1.6, when: 0 < 1/a < R_2, is: saddle, multipliers: [inside, outside]}
          - {id: table-1.7, when: 1/a = R_2, is: non-hyperbolic, multipliers: [-1, -1]}
          - {id: table-1.8, when: R_2 < 1/a < 1 - beta, is: sink, multipliers: [inside, inside]}
      - when: ['0 < \beta < \frac{4}{9}', 'm > \frac{4-9\beta}{5}']
        says: The type of E_* for small β and large m
        claims:
          - {id: table-1.9, when: 0 < 1/a < R_1, is: saddle, multipliers: [inside, outside]}
          - {id: table-1.10, when: 1/a = R_1, is: non-hyperbolic, multipliers: [-1, off]}
          - {id: table-1.11, when: R_1 < 1/a < 1 - beta, is: sink, multipliers: [inside, inside]}
      - when: '\frac{4}{9} \leq \beta < \frac{2}{3}'
        says: The type of E_* for middling β
        claims:
          - {id: table-1.12, when: 0 < 1/a < R_1, multipliers: [inside, outside]}
          - {id: table-1.13, when: 1/a = R_1, is: non-hyperbolic, multipliers: [-1, off]}
          - {id: table-1.14, when: R_1 < 1/a < 1 - beta, is: sink, multipliers: [inside, inside]}
      - when: '\frac{2}{3} \leq \beta < 1 - \frac{1}{a}'
        says: The type of E_* for large β
        claims:
          - {id: table-1.15, when: 0 < 1/a < 1 - beta, is: saddle, multipliers: [inside, outside]}

  - id: thm-2.1.coverage
    where: Theorem 2.1
    says: Table 1 covers every parameter value at which E_* exists
    kind: coverage
    point: E_*
    rows: [table-1]
