claims:
  - where: Table 5
    says: A complex pair of multipliers is on the unit circle at a_2
    kind: critical-value
    multiplier: complex
    point: E^*
    vary: {a: a_2}
    claims:
      - {id: table-5.omega16, when: [c >= 2, a_1 < a_2]}
      - {id: table-5.omega17, when: [1 <= c < 2, d < d_1, a_1 < a_2]}
      - {id: table-5.omega18, when: [1 <= c < 2, d = d_1, 'm < \frac{2c}{2-c}']}
      - {id: table-5.omega19, when: [1 <= c < 2, d > d_1, a_1 > a_2]}
      - {id: table-5.omega20, when: [0 < c < 1, d < d_1, a_1 < a_2]}
      - {id: table-5.omega21, when: [0 < c < 1, d = d_1, 'm < \frac{2c}{2-c}']}
      - {id: table-5.omega22, when: [0 < c < 1, d_1 < d < d_2, a_1 > a_2]}
      - id: table-5.omega23
        when: [0 < c < 1, d > d_2, a_1 > a_2]
        expect: vacuous
        note: For 0 < c < 1 and d > d_2, a_2 is below c/d, so E* does not exist for a <= a_2.
