claims:
  - where: Section 3
    kind: formula
    serves: [thm-3.1, thm-3.2, thm-3.3]
    claims:
      - id: sec-3.jacobian
        says: The Jacobian at a general state
        quantity: jacobian
        printed: '\begin{pmatrix} \left( \frac{bx}{(c+x)^2} - x + 1 \right) e^{1-x-a_1y-\frac{b}{c+x}} & -a_1x e^{1-x-a_1y-\frac{b}{c+x}} \\ -a_2\rho y e^{\rho(1-y-a_2x)} & (1-\rho y) e^{\rho(1-y-a_2x)} \end{pmatrix}'
      - id: sec-3.charpoly
        says: The characteristic polynomial from trace and determinant
        symbols: [lambda]
        define: {p: trace, q: det}
        quantity: charpoly(lambda)
        printed: '\lambda^2 - p\lambda + q'
  - where: Theorem 3.1, part 1
    says: The type of E_0
    kind: stability
    point: E_0
    claims:
      - {id: thm-3.1.1.1, when: b < c, is: source}
      - {id: thm-3.1.1.1-node, when: b < c, is: unstable node}
      - {id: thm-3.1.1.2, when: b = c, is: non-hyperbolic}
      - {id: thm-3.1.1.3, when: b > c, is: saddle}
      - {id: thm-3.1.coverage-e0, says: The cases cover all parameters, kind: coverage, rows: [thm-3.1.1]}
  - where: Theorem 3.1, part 2
    says: The type of E_1
    kind: stability
    point: E_1
    claims:
      - when: 0 < rho < 2
        claims:
          - {id: thm-3.1.2.1.1, when: 0 < a_1 < 1 - b/c, is: saddle}
          - {id: thm-3.1.2.1.2, when: a_1 = 1 - b/c, is: non-hyperbolic}
          - {id: thm-3.1.2.1.3, when: a_1 > 1 - b/c, is: sink}
          - {id: thm-3.1.2.1.3-node, when: a_1 > 1 - b/c, is: stable node}
      - {id: thm-3.1.2.2, when: rho = 2, is: non-hyperbolic}
      - when: rho > 2
        claims:
          - {id: thm-3.1.2.3.1, when: 0 < a_1 < 1 - b/c, is: source}
          - {id: thm-3.1.2.3.1-node, when: 0 < a_1 < 1 - b/c, is: unstable node}
          - {id: thm-3.1.2.3.2, when: a_1 = 1 - b/c, is: non-hyperbolic}
          - {id: thm-3.1.2.3.3, when: a_1 > 1 - b/c, is: saddle}
      - {id: thm-3.1.coverage-e1, says: The cases cover all parameters, kind: coverage, rows: [thm-3.1.2]}
  - where: Proof of Theorem 3.1
    kind: formula
    role: step
    claims:
      - point: E_0
        serves: thm-3.1.1
        define: {lambda_1: 'e^{1-\frac{b}{c}}', lambda_2: 'e^\rho'}
        claims:
          - {id: sec-3.j-e0, says: The Jacobian at E_0, quantity: jacobian, printed: '\begin{pmatrix} e^{1-\frac{b}{c}} & 0 \\ 0 & e^\rho \end{pmatrix}'}
          - {id: sec-3.multipliers-e0, says: Its eigenvalues, quantity: multipliers, printed: '[lambda_1, lambda_2]'}
          - {id: sec-3.lambda1-e0, says: The modulus of the first, kind: statement, holds: '|\lambda_1| > (=, <) 1 <=> b < (=, >) c'}
          - {id: sec-3.lambda2-e0, says: The second is outside the circle, kind: statement, holds: '|\lambda_2| > 1'}
      - point: E_1
        serves: thm-3.1.2
        define: {lambda_1: 'e^{1-a_1-\frac{b}{c}}', lambda_2: 1 - rho}
        claims:
          - {id: sec-3.j-e1, says: The Jacobian at E_1, quantity: jacobian, printed: '\begin{pmatrix} e^{1-a_1-\frac{b}{c}} & 0 \\ -a_2\rho & 1-\rho \end{pmatrix}'}
          - {id: sec-3.multipliers-e1, says: Its eigenvalues, quantity: multipliers, printed: '[lambda_1, lambda_2]'}
          - {id: sec-3.lambda1-e1, says: The modulus of the first, kind: statement, holds: '|\lambda_1| > (=, <) 1 <=> a_1 < (=, >) 1 - \frac{b}{c}'}
          - {id: sec-3.lambda2-e1, says: The modulus of the second, kind: statement, holds: '|\lambda_2| < (=, >) 1 <=> \rho < (=, >) 2'}
