claims:
  - where: Section 1
    quoted: Kangalgil (2019)
    kind: fixed-point
    claims:
      - {id: sec-1.e1, says: The origin is fixed, point: E_1}
      - {id: sec-1.e2, says: E_2 is fixed for a > 1, point: E_2}
      - {id: sec-1.estar, says: E_* is a positive fixed point, point: E_*, is: positive}
      - id: sec-1.all
        says: There is no other non-negative fixed point
        kind: fixed-points
        among: nonnegative
        are: [E_1, E_2, E_*]

  - where: Counterexample 1.1
    set: {a: 3, beta: 0.6, m: 0.1}
    claims:
      - {id: cex-1.1.exists, says: E_* exists, kind: statement, holds: '0 < \beta < 1 - \frac{1}{a}'}
      - id: cex-1.1.condition
        says: The condition of (iii.2) in Appendix A is met
        kind: statement
        holds: '\frac{1}{1-2\beta-m} < a < \frac{3\beta+5m}{3\beta^2+m\beta+m-\beta}'
      - id: cex-1.1.eigenvalues
        says: The multipliers of E_*
        kind: formula
        role: result
        point: E_*
        quantity: multipliers
        printed: [0.8831, -0.7117]
      - {id: cex-1.1.not-source, says: E_* is not a source, kind: statement, point: E_*, holds: abs(det) < 1}
      - id: cex-1.1.type
        says: E_* is a saddle
        kind: stability
        point: E_*
        is: saddle
        expect: refuted
        note: Both multipliers, 0.8831 and -0.7117, lie inside the unit circle, so E_* is a sink.

  - where: Counterexample 1.2
    set: {a: 3, beta: 0.1, m: 0.4}
    claims:
      - {id: cex-1.2.exists, says: E_* exists, kind: statement, holds: '0 < \beta < 1 - \frac{1}{a}'}
      - id: cex-1.2.condition
        says: The condition of (iii.3) in Appendix A is met
        kind: statement
        holds: 'a > \frac{1}{1-2\beta-m}'
      - id: cex-1.2.eigenvalues
        says: The multipliers of E_*
        kind: formula
        role: result
        point: E_*
        quantity: multipliers
        printed: [0.17 + i, 0.17 - i]
      - {id: cex-1.2.type, says: E_* is an unstable focus, kind: stability, point: E_*, is: unstable focus}
