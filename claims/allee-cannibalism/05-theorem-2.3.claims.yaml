claims:
  - where: Theorem 2.3
    says: The type of E_1
    kind: stability
    point: E_1
    claims:
      - when: a > c/d
        claims:
          - {id: thm-2.3.a.1, when: a > 2, is: source node}
          - {id: thm-2.3.a.2, when: a = 2, is: non-hyperbolic}
          - {id: thm-2.3.a.3, when: 0 < a < 2, is: saddle}
      - {id: thm-2.3.b, when: a = c/d, is: non-hyperbolic}
      - when: a < c/d
        claims:
          - {id: thm-2.3.c.a, when: a > 2, is: saddle}
          - {id: thm-2.3.c.b, when: a = 2, is: non-hyperbolic}
          - {id: thm-2.3.c.c, when: 0 < a < 2, is: stable node}
      - {id: thm-2.3.coverage, says: The cases leave nothing out, kind: coverage, rows: [thm-2.3]}
