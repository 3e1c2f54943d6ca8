claims:
  - serves: table-1
    role: step
    kind: statement
    claims:
      - id: eq-2.1
        where: Eq. (2.1)
        says: The characteristic polynomial at E_*
        kind: formula
        point: E_*
        symbols: [lambda]
        define:
          B: '\frac{-2\beta - 3m + am + a\beta^2}{m + \beta}'
          C: '\frac{a\beta - 2a\beta^2 - a\beta m + m}{m + \beta}'
        quantity: charpoly(lambda)
        printed: '\lambda^2 + B\lambda + C'
      - {id: thm-2.1.f1, where: Proof of Theorem 2.1, says: F(1) is positive, point: E_*, holds: charpoly(1) > 0}
      - id: eq-2.2
        where: Eq. (2.2)
        says: The value of F(-1)
        kind: formula
        point: E_*
        quantity: charpoly(-1)
        printed: '\frac{5m + 3\beta - 3a\beta^2 - am - am\beta + a\beta}{m + \beta}'
      - where: Eq. (2.3)
        point: E_*
        claims:
          - id: eq-2.3.numerator
            says: The sign of F(-1), from its numerator
            holds: 'charpoly(-1) > (=, <) 0 \iff a(3\beta^2 + (m-1)\beta + m) < (=, >) 5m + 3\beta'
          - {id: eq-2.3.r1, says: 'The sign of F(-1), from R_1', holds: 'charpoly(-1) > (=, <) 0 \iff \frac{1}{a} > (=, <) R_1'}
          - id: eq-2.3.r2
            says: The sign of C - 1, from R_2
            holds: 'det - 1 > (=, <) 0 \iff a(1 - 2\beta - m) - 1 > (=, <) 0 \iff \frac{1}{a} < (=, >) R_2'
      - id: eq-2.4
        where: Eq. (2.4)
        says: The order of R_1 and R_2
        holds: 'R_1 > (=, <) R_2 \iff m > (=, <) \frac{4 - 9\beta}{5}'
      - id: eq-2.4.steps
        where: Eq. (2.4)
        says: The same order, from a polynomial and its factors
        holds: 'R_1 > (=, <) R_2 \iff 5m^2 + (14\beta - 4)m + 9\beta^2 - 4\beta > (=, <) 0 \iff (5m + 9\beta - 4)(m + \beta) > (=, <) 0'

      - where: Proof of Theorem 2.1
        claims:
          - id: thm-2.1.split
            says: Where 1 - 1/a lies beside 1/2
            holds: '(1 < a \leq 2 => 1 - 1/a \leq 1/2) and (2 < a => 1/2 < 1 - 1/a)'

      - where: Proof of Theorem 2.1, Case I
        point: E_*
        when: '\frac{1}{2} \leq \beta < 1 - \frac{1}{a}'
        claims:
          - id: thm-2.1.case-i.order
            says: R_2 is negative and below R_1
            holds: '\frac{4-9\beta}{5} < 0 < m and R_1 > R_2 and 1 - 2\beta - m < 0 < \frac{1}{a}'
          - {id: thm-2.1.case-i.c, says: The determinant is below 1, holds: det < 1}
          - id: thm-2.1.case-i.max
            says: R_1 passes 1 - β at β = 2/3
            holds: '\max\{R_2, R_1\} < (=, >) 1 - \beta \iff R_1 < (=, >) 1 - \beta \iff \beta < (=, >) \frac{2}{3}'
          - when: '\beta < \frac{2}{3}'
            says: The signs that settle the type for 1/2 ≤ β < 2/3
            claims:
              - {id: thm-2.1.case-i.1, when: 0 < 1/a < R_1, holds: charpoly(-1) < 0}
              - {id: thm-2.1.case-i.2, when: 1/a = R_1, holds: charpoly(-1) = 0 and det != 1}
              - {id: thm-2.1.case-i.3, when: R_1 < 1/a < 1 - beta, holds: charpoly(-1) > 0 and det < 1}
          - id: thm-2.1.subcase-ii
            says: R_1 exceeds 1 - β from β = 2/3 on
            when: '\frac{2}{3} \leq \beta'
            holds: '1 - \beta < R_1'
            expect: refuted
            note: At β = 2/3 the two are equal, R_1 = 1 - β = 1/3. The weak inequality holds and is enough for the saddle.

      - where: Proof of Theorem 2.1, Case II
        point: E_*
        claims:
          - when: ['0 < \beta < \frac{4}{9}', '0 < m < \frac{4-9\beta}{5}']
            says: The signs that settle the type for small β and small m
            claims:
              - {id: thm-2.1.case-ii.order, says: R_1 is below R_2, holds: R_1 < R_2}
              - {id: thm-2.1.case-ii.1, when: 0 < 1/a < R_1, holds: charpoly(-1) < 0}
              - {id: thm-2.1.case-ii.2, when: 1/a = R_1, holds: charpoly(-1) = 0 and det != 1}
              - {id: thm-2.1.case-ii.3, when: R_1 < 1/a < R_2, holds: charpoly(-1) > 0 and det > 1}
              - {id: thm-2.1.case-ii.4, when: 1/a = R_2, holds: det = 1 and charpoly(-1) > 0}
              - {id: thm-2.1.case-ii.5, when: R_2 < 1/a < 1 - beta, holds: det < 1 and charpoly(-1) > 0}
              - kind: bifurcation
                hedged: yes
                claims:
                  - {id: thm-2.1.case-ii.flip, says: A flip is possible at 1/a = R_1, vary: {a: 1/R_1}, type: flip}
                  - id: thm-2.1.case-ii.ns
                    says: A Neimark-Sacker bifurcation is possible at 1/a = R_2
                    vary: {a: 1/R_2}
                    type: neimark-sacker
          # The other entries of the two case lists are rows of Table 1 as they stand.
          - when: ['0 < \beta < \frac{4}{9}', 'm > \frac{4-9\beta}{5}']
            says: A saddle on both sides of 1/a = R_2, for small β and large m
            kind: stability
            is: saddle
            claims:
              - {id: thm-2.1.large-m.1, when: 0 < 1/a < R_2}
              - {id: thm-2.1.large-m.2, when: 1/a = R_2}
              - {id: thm-2.1.large-m.3, when: R_2 < 1/a < R_1}
          - when: '\frac{4}{9} \leq \beta < \frac{1}{2}'
            says: The type of E_* for 4/9 ≤ β < 1/2
            kind: stability
            claims:
              - {id: thm-2.1.middle.order, says: R_1 is above R_2, kind: statement, holds: R_1 > R_2}
              - {id: thm-2.1.middle.1, when: 0 < 1/a < R_2, is: saddle}
              - {id: thm-2.1.middle.2, when: 1/a = R_2, is: saddle}
              - {id: thm-2.1.middle.3, when: R_2 < 1/a < R_1, is: saddle}
              - {id: thm-2.1.middle.4, when: 1/a = R_1, is: non-hyperbolic}
              - {id: thm-2.1.middle.5, when: R_1 < 1/a < 1 - beta, is: sink}
