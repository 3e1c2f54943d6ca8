claims:
  - where: Theorem 2.2
    says: The type of E_0
    kind: stability
    point: E_0
    claims:
      - {id: thm-2.2.1, when: a > 0, is: saddle}
      - {id: thm-2.2.2, when: a = 0, is: non-hyperbolic}
      - {id: thm-2.2.3, when: a < 0, is: stable node}
      - {id: thm-2.2.coverage, says: The cases leave nothing out, kind: coverage, rows: [thm-2.2]}
