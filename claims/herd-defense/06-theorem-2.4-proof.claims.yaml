define:
  x^*: '\frac{2\beta^2 - 1 + \sqrt{4\beta^4 + 20\beta^2 + 1}}{12\beta^2}'
  g(t): '68t^2 - 68t - 7 - (2t - 7)\sqrt{4t^2 + 20t + 1}'
claims:
  - where: Proof of Theorem 2.4
    role: step
    serves: table-2
    claims:
      - kind: formula
        point: E_2
        claims:
          - id: thm-2.4.jacobian
            says: The Jacobian at E_2
            quantity: jacobian
            printed: '\begin{pmatrix} 1 - \gamma x_0 + \frac{\gamma(1-x_0)}{2\beta^2 x_0} & -1 \\ \gamma (1-x_0)(1 - \frac{1}{2\beta^2 x_0}) & 1 \end{pmatrix}'
          - where: Eq. (2.1)
            claims:
              - id: eq-2.1
                says: The characteristic polynomial at E_2
                symbols: [lambda]
                quantity: charpoly(lambda)
                printed: '\lambda^2 - p\lambda + q'
              - {id: eq-2.1.p, says: The trace at E_2, quantity: trace, printed: p}
              - {id: eq-2.1.q, says: The determinant at E_2, quantity: det, printed: q}
          - {id: thm-2.4.x0-range, says: The prey level is between 0 and 1, kind: statement, holds: 0 < x_0 < 1}
          - id: thm-2.4.f-at-1
            says: The value of F(1)
            quantity: charpoly(1)
            printed: '\gamma(1-x_0) \frac{\sqrt{1+4h\beta^2}}{1+\sqrt{1+4h\beta^2}}'
          - {id: thm-2.4.f-at-1-sign, says: F(1) is positive, kind: statement, holds: charpoly(1) > 0}
          - says: The value of F(-1)
            quantity: charpoly(-1)
            claims:
              - id: thm-2.4.f-at-minus-1.1
                printed: '4 + \gamma [1-3x_0 + \frac{1-x_0}{2\beta^2 x_0}]'
              - id: thm-2.4.f-at-minus-1.2
                printed: '4 - \frac{\gamma(6\beta^2 x_0^2 - (2\beta^2 - 1)x_0 - 1)}{2\beta^2 x_0}'
              - id: thm-2.4.f-at-minus-1.3
                printed: '4 - \frac{\gamma(3(\sqrt{1+4h\beta^2})^2 + (7-2\beta^2)\sqrt{1+4h\beta^2} + 4(1-\beta^2))}{2\beta^2(1+\sqrt{1+4h\beta^2})}'
              - id: thm-2.4.f-at-minus-1.4
                says: F(-1) as restated before solving for gamma
                printed: '4 - \frac{\gamma(6\beta^2 x_0^2+2\beta^2 x_0+x_0-1)}{2\beta^2 x_0}'
                expect: refuted
                note: The term 2 beta^2 x_0 has the wrong sign. The gamma_0 that follows uses the right one.
                corrected: '4 - \frac{\gamma(6\beta^2 x_0^2-2\beta^2 x_0+x_0-1)}{2\beta^2 x_0}'
      - kind: statement
        when: 'beta > \sqrt{h+1}'
        claims:
          - id: thm-2.4.xstar
            says: x* is the only positive root of the quadratic
            when: x > 0
            holds: '6\beta^2 x^2 - (2\beta^2 - 1)x - 1 = 0 <=> x = x^*'
          - {id: thm-2.4.xstar-bound, says: x* is below 1/2, holds: 'x^* < \frac{1}{2}'}
          - {id: thm-2.4.h-range, says: The range of h where E_2 exists, holds: '0 < h < \beta^2 - 1'}
          - {id: thm-2.4.h0, says: x_0 passes x* as h passes h_0, holds: 'x_0 > (=, <)x^* \Leftrightarrow h > (=, <)h_0'}
          - id: thm-2.4.h0-gap
            says: The distance from h_0 to the upper end of that range
            kind: formula
            quantity: '\beta^2 - 1 - h_0'
            printed: '\frac{68\beta^4 - 68\beta^2 - 7 - (2\beta^2 - 7)\sqrt{4\beta^4 + 20\beta^2 + 1}}{72\beta^2}'
      - kind: statement
        when: beta > 1
        claims:
          - {id: thm-2.4.h0-f, says: h_0 has the sign of f(beta^2), holds: 'h_0 < (=, >)0 \Leftrightarrow f(\beta^2) < (=, >)0'}
          - {id: thm-2.4.h0-sign, says: h_0 changes sign where beta^2 is X_0, holds: 'h_0 < (=, >)0 \Leftrightarrow \beta < (=, >)\sqrt{X_0}'}
      - {id: thm-2.4.g-at-1, says: The value of g at 1, kind: statement, holds: g(1) = 18 > 0}
      - kind: statement
        when: x > 1
        claims:
          - id: thm-2.4.g1
            says: The derivative of g
            kind: formula
            quantity: g'(x)
            printed: '\frac{68(2x-1)\sqrt{4x^2+20x+1}-16x^2-32x+68}{\sqrt{4x^2+20x+1}}'
          - id: thm-2.4.g1-bound
            says: A positive lower bound for it
            holds: |
              g'(x) > \frac{68(2x-1)(2x+1)-16x^2-32x+68}{\sqrt{4x^2+20x+1}} = \frac{256x^2-32x}{\sqrt{4x^2+20x+1}} > 0
          - {id: thm-2.4.g-sign, says: g is positive beyond 1, holds: g(x) > g(1) > 0}
      - {id: thm-2.4.h0-bound, says: h_0 is below the upper end of the range of h, kind: statement, when: beta > 1, holds: 'h_0 < \beta^2 - 1'}
      - kind: statement
        point: E_2
        claims:
          - id: thm-2.4.quadratic-sign
            says: The quadratic changes sign at x*
            holds: 'x_0 > (=, <)x^* \Leftrightarrow 6\beta^2 x_0^2 - (2\beta^2 - 1)x_0 - 1 > (=, <)0'
          - id: thm-2.4.gamma0
            where: Theorem 2.4
            says: A multiplier is -1 at gamma_0
            kind: critical-value
            role: result
            when: h > h_0
            vary: {gamma: gamma_0}
            multiplier: -1
          - id: thm-2.4.gamma0-x0
            says: F(-1) vanishes at this gamma only
            when: h > h_0
            holds: 'charpoly(-1) = 0 <=> \gamma = \frac{8\beta^2 x_0}{6\beta^2 x_0^2 - (2\beta^2 - 1)x_0 - 1}'
          - id: thm-2.4.gamma0-forms
            says: The two forms of gamma_0 agree
            kind: formula
            when: h > h_0
            quantity: '\frac{8\beta^2 x_0}{6\beta^2 x_0^2 - (2\beta^2 - 1)x_0 - 1}'
            printed: '\frac{8\beta^2 (1 + \sqrt{1 + 4h\beta^2})}{3(1 + 4h\beta^2) + (7 - 2\beta^2)\sqrt{1 + 4h\beta^2} + 4(1 - \beta^2)}'
          - id: thm-2.4.beta0
            says: x_0 falls through 1/2 as beta passes beta_0
            holds: '\beta > (=, <)\beta_0 \Leftrightarrow x_0 < (=, >)\frac{1}{2}'
          - id: thm-2.4.x0-at-beta0
            says: x_0 is 1/2 at beta_0
            holds: '\frac{1 + \sqrt{1 + 4h\beta_0^2}}{2\beta_0^2} = \frac{1}{2}'
          # The cases repeat the following steps, each of which is checked once for all of them.
          - id: thm-2.4.case-i
            where: Proof of Theorem 2.4, Case I
            says: For small h, beta_0 is at most sqrt(X_0)
            when: '0 < h \leq \frac{X_0 - 2}{4}'
            holds: '\beta_0 \leq \sqrt{X_0}'
          - id: thm-2.4.case-ii
            where: Proof of Theorem 2.4, Case II
            says: For larger h it is above
            when: 'h > \frac{X_0 - 2}{4}'
            holds: '\beta_0 > \sqrt{X_0}'
            damaged: The minus sign lost in "X_0 2" is restored from Table 2.
          - id: thm-2.4.subcase-1
            where: Proof of Theorem 2.4, Subcases 1
            says: For small beta, h exceeds h_0 and gamma_0 is positive
            when: '\beta \le \sqrt{X_0}'
            holds: 'h_0 \leq 0 < h and x^* < x_0 and \gamma_0 > 0'
          - where: Proof of Theorem 2.4, Subcases 2
            when: '\beta > \sqrt{X_0}'
            claims:
              - id: thm-2.4.subcase-2.i
                says: Up to h_0, F(-1) is at least 4
                when: h <= h_0
                holds: '0 < x_0 \le x^* and charpoly(-1) \ge 4'
              - id: thm-2.4.subcase-2.i-quadratic
                says: Up to h_0 the quadratic is not positive
                when: h <= h_0
                holds: '6\beta^2 x_0^2 - (2\beta^2 - 1)x_0 - 1 \le 0'
                damaged: Three lost minus signs are restored from the quadratic that defines x*.
              - id: thm-2.4.subcase-2.ii
                says: Beyond h_0, gamma_0 is positive
                when: h > h_0
                holds: 'x^* < x_0 < 1 and \gamma_0 > 0'
          - id: thm-2.4.f-at-minus-1-sign
            says: F(-1) changes sign at gamma_0
            when: h > h_0
            holds: gamma < (=, >) gamma_0 <=> charpoly(-1) > (=, <) 0
          - id: thm-2.4.q-sign
            says: The determinant passes 1 at beta_0
            holds: beta < (=, >) beta_0 <=> det < (=, >) 1
