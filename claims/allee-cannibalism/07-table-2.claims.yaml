# The nesting of the conditions is rebuilt from the cases of the proof and from Tables 4 and 5. The eigenvalue
# column agrees with the type in every row, and is given where it says more.
claims:
  - where: Theorem 2.4, Table 2
    says: The type of E*
    kind: stability
    point: E^*
    claims:
      - when: c >= 2
        claims:
          - when: a_1 < a_2
            claims:
              - {id: table-2.1, when: a < a_1, is: saddle}
              - {id: table-2.2, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-2.3, when: a_1 < a < a_2, is: sink}
              - {id: table-2.4, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
              - {id: table-2.5, when: a > a_2, is: source}
          - when: a_1 >= a_2
            claims:
              - {id: table-2.6, when: a < a_1, is: saddle}
              - {id: table-2.7, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
              - {id: table-2.8, when: a > a_1, is: source}
      - when: 1 <= c < 2
        claims:
          - when: d < d_1
            claims:
              - when: a_1 < a_2
                claims:
                  - {id: table-2.9, when: a < a_1, is: saddle}
                  - {id: table-2.10, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
                  - {id: table-2.11, when: a_1 < a < a_2, is: sink}
                  - {id: table-2.12, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
                  - {id: table-2.13, when: a > a_2, is: source}
              - when: a_1 >= a_2
                claims:
                  - {id: table-2.14, when: a < a_1, is: saddle}
                  - {id: table-2.15, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
                  - {id: table-2.16, when: a > a_1, is: source}
          - when: d = d_1
            claims:
              - {id: table-2.17, when: 'm > \frac{2c}{2-c}', is: saddle}
              - {id: table-2.18, when: 'm = \frac{2c}{2-c}', is: non-hyperbolic, multipliers: [-1, any]}
              - when: 'm < \frac{2c}{2-c}'
                claims:
                  - {id: table-2.19, when: a < a_2, is: sink}
                  - {id: table-2.20, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
                  - {id: table-2.21, when: a > a_2, is: source}
          - when: d > d_1
            claims:
              - when: a_1 <= a_2
                claims:
                  - {id: table-2.22, when: a < a_1, is: sink}
                  - {id: table-2.23, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
                  - {id: table-2.24, when: a > a_1, is: saddle}
              - when: a_1 > a_2
                claims:
                  - {id: table-2.25, when: a < a_2, is: sink}
                  - {id: table-2.26, when: a = a_2, is: non-hyperbolic, multipliers: [complex, complex]}
                  - {id: table-2.27, when: a_2 < a < a_1, is: source}
                  - {id: table-2.28, when: a = a_1, is: non-hyperbolic, multipliers: [-1, any]}
                  - {id: table-2.29, when: a > a_1, is: saddle}
      - {id: table-2.coverage, says: The cases leave nothing out, kind: coverage, when: c >= 1, rows: [table-2]}
