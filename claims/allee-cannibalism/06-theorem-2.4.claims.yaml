claims:
  - where: Theorem 2.4
    point: E^*
    claims:
      - {id: thm-2.4.positive, says: E* is a positive fixed point, kind: fixed-point, is: positive}
      - id: thm-2.4.a1
        says: F(-1) vanishes exactly at a_1
        kind: statement
        when: c^2 + (c - 2)dm != 0
        holds: charpoly(-1) = 0 <=> a = a_1
      - id: thm-2.4.a2
        says: The determinant is 1 exactly at a_2
        kind: statement
        when: c^2 + (c - 1)dm != 0
        holds: det = 1 <=> a = a_2
  - where: Proof of Theorem 2.4
    kind: statement
    point: E^*
    role: step
    serves: [table-2, table-3]
    claims:
      - id: thm-2.4.jacobian
        says: The Jacobian at E*
        kind: formula
        quantity: jacobian
        printed: '\begin{pmatrix} 1 - \frac{ad^2m+c^2}{d(c+dm)} & -\frac{c^2}{d(c+dm)} \\ \frac{(ad-c)(c+dm)}{c} & 1 \end{pmatrix}'
      - {id: thm-2.4.p, says: Its trace, kind: formula, quantity: trace, printed: '2 - \frac{ad^2m + c^2}{d(c + dm)}'}
      - id: thm-2.4.q-unreduced
        says: Its determinant
        kind: formula
        quantity: det
        printed: '1 + \frac{c(ad - c)}{d} - \frac{ad^2m + c^2}{d(c + dm)}'
      - id: thm-2.4.q
        says: Its determinant over one denominator
        kind: formula
        quantity: det
        printed: '1 + \frac{c^2[ad - 1 - (c + dm)] + ad^2m(c - 1)}{d(c + dm)}'
      - id: thm-2.4.f-1-sum
        says: F(1) term by term
        kind: formula
        quantity: charpoly(1)
        printed: '1 - 2 + \frac{ad^2m + c^2}{d(c + dm)} + 1 + \frac{c(ad - c)}{d} - \frac{ad^2m + c^2}{d(c + dm)}'
      - {id: thm-2.4.f-1, says: F(1) simplified, kind: formula, quantity: charpoly(1), printed: '\frac{c(ad - c)}{d}'}
      - {id: thm-2.4.f-1-positive, says: F(1) is positive, kind: statement, holds: charpoly(1) > 0}
      - id: thm-2.4.f-minus-1-sum
        says: F(-1) term by term
        kind: formula
        quantity: charpoly(-1)
        printed: '1 + 2 - \frac{ad^2m + c^2}{d(c + dm)} + 1 + \frac{c(ad - c)}{d} - \frac{ad^2m + c^2}{d(c + dm)}'
      - id: thm-2.4.f-minus-1
        says: F(-1) simplified
        kind: formula
        quantity: charpoly(-1)
        printed: '4 + \frac{c^2[ad - 2 - (c + dm)] + ad^2m(c - 2)}{d(c + dm)}'
      - says: The sign of F(-1) as a polynomial condition
        claims:
          - id: thm-2.4.f-sign.1
            holds: charpoly(-1) < (=, >) 0 <=> c^2[ad - 2 - (c + dm)] + ad^2m(c - 2) < (=, >) - 4d(c + dm)
          - id: thm-2.4.f-sign.2
            holds: charpoly(-1) < (=, >) 0 <=> ad[c^2 + (c - 2)dm] < (=, >) c^2(c + dm + 2) - 4d(c + dm)
      - says: The sign of Q - 1 as a polynomial condition
        claims:
          - {id: thm-2.4.q-sign.1, holds: 'det < (=, >) 1 <=> c^2[ad - 1 - (c + dm)] + ad^2m(c - 1) < (=, >) 0'}
          - {id: thm-2.4.q-sign.2, holds: 'det < (=, >) 1 <=> ad[c^2 + (c - 1)dm] < (=, >) c^2(c + dm + 1)'}
      - where: Proof of Theorem 2.4, case 1
        when: c >= 2
        claims:
          - id: thm-2.4.case-1.f
            says: a_1 decides the sign of F(-1)
            holds: charpoly(-1) < (=, >) 0 <=> a < (=, >) a_1
          - {id: thm-2.4.case-1.q, says: a_2 decides the sign of Q - 1, holds: 'det < (=, >) 1 <=> a < (=, >) a_2'}
      - where: Proof of Theorem 2.4, case 2
        when: 1 <= c < 2
        claims:
          - {id: thm-2.4.case-2.q, says: a_2 decides the sign of Q - 1, holds: 'det < (=, >) 1 <=> a < (=, >) a_2'}
          - id: thm-2.4.case-2.d1
            says: d_1 decides the sign of the factor of a in F(-1)
            holds: c^2 + (c - 2)dm > (=, <) 0 <=> d < (=, >) d_1
          - says: The sign of F(-1)
            claims:
              - {id: thm-2.4.case-2.f.i, when: d < d_1, holds: 'charpoly(-1) < (=, >) 0 <=> a < (=, >) a_1'}
              - id: thm-2.4.case-2.f.ii
                when: d = d_1
                holds: 'charpoly(-1) < (=, >) 0 <=> m > (=, <) \frac{2c}{2 - c}'
              - {id: thm-2.4.case-2.f.iii, when: d > d_1, holds: 'charpoly(-1) < (=, >) 0 <=> a > (=, <) a_1'}
      - where: Proof of Theorem 2.4, case 3
        when: 0 < c < 1
        claims:
          - id: thm-2.4.case-3.d1
            says: d_1 decides the sign of the factor of a in F(-1)
            holds: c^2 + (c - 2)dm > (=, <) 0 <=> d < (=, >) d_1
          - says: The sign of F(-1)
            claims:
              - {id: thm-2.4.case-3.f.i, when: d < d_1, holds: 'charpoly(-1) < (=, >) 0 <=> a < (=, >) a_1'}
              - id: thm-2.4.case-3.f.ii
                when: d = d_1
                holds: 'charpoly(-1) < (=, >) 0 <=> m > (=, <) \frac{2c}{2 - c}'
              - {id: thm-2.4.case-3.f.iii, when: d > d_1, holds: 'charpoly(-1) < (=, >) 0 <=> a > (=, <) a_1'}
          - id: thm-2.4.case-3.d2
            says: d_2 decides the sign of the factor of a in Q
            holds: c^2 + (c - 1)dm > (=, <) 0 <=> d < (=, >) d_2
          - says: The sign of Q - 1
            claims:
              - {id: thm-2.4.case-3.q.i, when: d < d_2, holds: 'det < (=, >) 1 <=> a < (=, >) a_2'}
              - {id: thm-2.4.case-3.q.ii, when: d = d_2, holds: det < 1}
              - {id: thm-2.4.case-3.q.iii, when: d > d_2, holds: 'det < (=, >) 1 <=> a > (=, <) a_2'}
