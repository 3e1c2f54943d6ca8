# The nesting of the conditions is rebuilt from the cases of the proof and from Tables 4 and 5. The eigenvalue
# column agrees with the type in every row, and is given where it says more.
claims:
  - where: Theorem 2.4, Table 3
    says: The type of E*
    kind: stability
    point: E^*
    when: 0 < c < 1
    claims:
      - when: d < d_1
        claims:
          - when: a_1 < a_2
            claims:
              - {id: table-3.1, when: a < a_1, is: saddle}
              - {id: table-3.2, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-3.3, when: a_1 < a < a_2, is: sink}
              - {id: table-3.4, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
              - {id: table-3.5, when: a > a_2, is: source}
          - when: a_1 >= a_2
            claims:
              - {id: table-3.6, when: a < a_1, is: saddle}
              - {id: table-3.7, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-3.8, when: a > a_1, is: source}
      - when: d = d_1
        claims:
          - {id: table-3.9, when: 'm > \frac{2c}{2-c}', is: saddle}
          - {id: table-3.10, when: 'm = \frac{2c}{2-c}', is: non-hyperbolic, multipliers: [-1, any]}
          - when: 'm < \frac{2c}{2-c}'
            claims:
              - {id: table-3.11, when: a < a_2, is: sink}
              - {id: table-3.12, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
              - {id: table-3.13, when: a > a_2, is: source}
      - when: d_1 < d < d_2
        claims:
          - when: a_1 <= a_2
            claims:
              - {id: table-3.14, when: a < a_1, is: sink}
              - {id: table-3.15, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-3.16, when: a > a_1, is: saddle}
          - when: a_1 > a_2
            claims:
              - {id: table-3.17, when: a < a_2, is: sink}
              - {id: table-3.18, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
              - {id: table-3.19, when: a_2 < a < a_1, is: source}
              - {id: table-3.20, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-3.21, when: a > a_1, is: saddle}
      - when: d = d_2
        claims:
          - {id: table-3.22, when: a < a_1, is: sink}
          - {id: table-3.23, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
          - {id: table-3.24, when: a > a_1, is: saddle}
      - when: d > d_2
        claims:
          - when: a_1 <= a_2
            claims:
              - id: table-3.25
                when: a < a_1
                is: source
                expect: vacuous
                note: For 0 < c < 1 and d > d_2, a_1 always exceeds a_2.
              - id: table-3.26
                when: a = a_1
                is: non-hyperbolic
                multipliers: [-1, any]
                expect: vacuous
                note: For 0 < c < 1 and d > d_2, a_1 always exceeds a_2.
              - id: table-3.27
                when: a > a_1
                is: saddle
                expect: vacuous
                note: For 0 < c < 1 and d > d_2, a_1 always exceeds a_2.
          - when: a_1 > a_2
            claims:
              - id: table-3.28
                when: a < a_2
                is: source
                expect: vacuous
                note: For 0 < c < 1 and d > d_2, a_2 is below c/d, so E* does not exist for a <= a_2.
              - id: table-3.29
                when: a = a_2
                is: non-hyperbolic
                multipliers: [complex, complex]
                expect: vacuous
                note: For 0 < c < 1 and d > d_2, a_2 is below c/d, so E* does not exist for a <= a_2.
              - {id: table-3.30, when: a_2 < a < a_1, is: sink}
              - {id: table-3.31, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-3.32, when: a > a_1, is: saddle}
      - {id: table-3.coverage, says: The cases leave nothing out, kind: coverage, rows: [table-3]}
