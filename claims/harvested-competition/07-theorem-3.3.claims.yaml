define:
  rho_s: '2 \left( \frac{b(2x_{31} + c)}{(c + x_{31})^2} + a_1y_{31} + 1 \right) / \left( \frac{by_{31}(2x_{31} + c)}{(c + x_{31})^2} + y_{31}(a_1 + 1) \right)'
  rho_t: '\left( \frac{b(2x_{31} + c)}{(c + x_{31})^2} + a_1y_{31} - 1 \right) / \left( \frac{by_{31}(2x_{31} + c)}{(c + x_{31})^2} + a_1y_{31} \right)'
  rho_u: '2 \left( \frac{b(2x_{32} + c)}{(c + x_{32})^2} + a_1y_{32} + 1 \right) / \left( \frac{by_{32}(2x_{32} + c)}{(c + x_{32})^2} + y_{32}(a_1 + 1) \right)'
claims:
  - point: E_31
    when:
      - Delta_2 > 0
      - (A < 0 and C > 0) or (A < 0 and B < 0 and C = 0) or (A < 0 and B < 0 and C < 0) or (A > 0 and B > 0 and C > 0)
      - x_31 < 1/a_2
    claims:
      - where: Theorem 3.3, part 1
        says: The type of E_31
        kind: stability
        claims:
          - {id: thm-3.3.1.exists, says: E_31 exists, kind: fixed-point, is: positive}
          - id: thm-3.3.1.1
            when: '\rho < \min\{\rho_s, \rho_t\}'
            is: source
            expect: vacuous
            note: F(1) > 0 forces b < (c + x_31)^2, so rho_t is negative and no rho meets the condition.
          - {id: thm-3.3.1.2, when: rho = rho_s, is: non-hyperbolic}
          - {id: thm-3.3.1.3, when: rho > rho_s, is: saddle}
          - id: thm-3.3.coverage-e31
            says: The cases cover the region of E_31
            kind: coverage
            rows: [thm-3.3.1.1, thm-3.3.1.2, thm-3.3.1.3]
            expect: refuted
            note: No case covers rho < rho_s, where E_31 is a sink; the first case is empty because rho_t is negative.
      - where: Proof of Theorem 3.3, part 1
        kind: statement
        role: step
        serves: thm-3.3.1
        claims:
          - {id: sec-3.f1-e31, says: F(1) at E_31, kind: formula, quantity: charpoly(1), printed: '\frac{\rho x_{31} y_{31} \sqrt{\Delta_2}}{x_{31} + c}'}
          - {id: sec-3.f1-sign-e31, says: It is positive, holds: charpoly(1) > 0}
          - id: sec-3.f-minus-1-e31
            says: F(-1) at E_31
            kind: formula
            quantity: charpoly(-1)
            printed: '\frac{b(2x_{31} + c)}{(c + x_{31})^2} (2 - \rho y_{31}) + 2a_1 y_{31} - (a_1 + 1)\rho y_{31} + 2'
          - {id: sec-3.rho-s, says: F(-1) changes sign at rho_s, holds: 'charpoly(-1) > (=, <) 0 \Leftrightarrow \rho < (=, >) \rho_s'}
          - id: sec-3.det-e31
            says: The determinant at E_31
            kind: formula
            quantity: det
            printed: '\frac{b(2x_{31} + c)}{(c + x_{31})^2} (1 - \rho y_{31}) + (1 - \rho)a_1 y_{31}'
          - {id: sec-3.rho-t, says: The determinant passes 1 at rho_t, holds: 'det - 1 > (=, <) 0 \Leftrightarrow \rho < (=, >) \rho_t'}
  - point: E_32
    when:
      - Delta_2 > 0
      - (A > 0 and C < 0) or (A > 0 and B > 0 and C = 0) or (A < 0 and B < 0 and C < 0) or (A > 0 and B > 0 and C > 0)
      - x_32 < 1/a_2
    claims:
      - where: Theorem 3.3, part 2
        says: The type of E_32
        kind: stability
        claims:
          - {id: thm-3.3.2.exists, says: E_32 exists, kind: fixed-point, is: positive}
          - {id: thm-3.3.2.1, when: rho < rho_u, is: saddle}
          - {id: thm-3.3.2.2, when: rho = rho_u, is: non-hyperbolic}
          - {id: thm-3.3.2.3, when: rho > rho_u, is: source}
          - {id: thm-3.3.coverage-e32, says: The cases cover the region of E_32, kind: coverage, rows: [thm-3.3.2.1, thm-3.3.2.2, thm-3.3.2.3]}
      - where: Proof of Theorem 3.3, part 2
        kind: statement
        role: step
        serves: thm-3.3.2
        claims:
          - {id: sec-3.f1-e32, says: F(1) at E_32, kind: formula, quantity: charpoly(1), printed: '-\frac{\rho x_{32} y_{32} \sqrt{\Delta_2}}{x_{32} + c}'}
          - {id: sec-3.f1-sign-e32, says: It is negative, holds: charpoly(1) < 0}
          - {id: sec-3.lambda1-e32, says: One multiplier is outside the circle, kind: stability, is: unstable}
          - id: sec-3.f-minus-1-e32
            says: F(-1) at E_32
            kind: formula
            quantity: charpoly(-1)
            printed: '\frac{b(2x_{32} + c)}{(c + x_{32})^2} (2 - \rho y_{32}) + 2a_1 y_{32} - (a_1 + 1)\rho y_{32} + 2'
          - {id: sec-3.rho-u, says: F(-1) changes sign at rho_u, holds: 'charpoly(-1) > (=, <) 0 \Leftrightarrow \rho < (=, >) \rho_u'}
          - {id: sec-3.lambda2-e32, says: At rho_u the other multiplier is -1, kind: stability, when: rho = rho_u, multipliers: [outside, -1]}
  - where: Theorem 3.3, part 3
    point: E_33
    when: [Delta_2 = 0, '\frac{B}{2A} < \frac{1}{a_2}']
    claims:
      - id: thm-3.3.3.exists
        says: E_33 exists
        kind: fixed-point
        is: positive
        expect: refuted
        note: The condition B < 0 of Section 2 is missing. For B >= 0, x_33 is not positive.
      - when: x_33 > 0
        claims:
          - {id: thm-3.3.3.type, says: The type of E_33, kind: stability, is: non-hyperbolic}
          - {id: sec-3.f1-e33, where: 'Proof of Theorem 3.3, part 3', says: F(1) at E_33, kind: formula, serves: thm-3.3.3.type, quantity: charpoly(1), printed: 0}
  - where: Proof of Theorem 3.3
    kind: formula
    serves: thm-3.3
    when: [x > 0, y > 0, '1 - x - a_1y - \frac{b}{c + x} = 0', 1 - y - a_2x = 0]
    define: {x_3i: x, y_3i: y}
    claims:
      - id: sec-3.j-e3i
        says: The Jacobian at a positive fixed point
        quantity: jacobian
        printed: '\begin{pmatrix} \frac{b(2x_{3i}+c)}{(c+x_{3i})^2} + a_1y_{3i} & -a_1x_{3i} \\ -a_2\rho y_{3i} & 1 - \rho y_{3i} \end{pmatrix}'
      - id: sec-3.trace-e3i
        says: Its trace
        quantity: trace
        printed: '\frac{b(2x_{3i} + c)}{(c + x_{3i})^2} + (a_1 - \rho)y_{3i} + 1'
      - id: sec-3.det-e3i
        says: Its determinant
        quantity: det
        printed: '\frac{b(2x_{3i} + c)}{(c + x_{3i})^2}(1 - \rho y_{3i}) + (1 - \rho)a_1 y_{3i}'
      - where: Eq. (3.1)
        says: F(1) at a positive fixed point
        quantity: 1 - trace + det
        claims:
          - {id: eq-3.1.middle, printed: '\rho y_{3i} \left( 1 - \frac{b(2x_{3i} + c)}{(c + x_{3i})^2} - a_1 \right)'}
          - {id: eq-3.1, printed: '-\frac{\rho x_{3i} y_{3i}}{x_{3i} + c} (2Ax_{3i} - B)'}
