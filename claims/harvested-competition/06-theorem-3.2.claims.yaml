claims:
  - where: Theorem 3.2, part 1
    says: The type of E_21
    kind: stability
    point: E_21
    when: ['c < b < \frac{(1+c)^2}{4}', 0 < c < 1]
    claims:
      - {id: thm-3.2.1.exists, says: E_21 exists, kind: fixed-point, is: nonnegative}
      - {id: thm-3.2.1.1, when: '0 < a_2 < \frac{2}{1-c-\sqrt{(1+c)^2-4b}}', is: source}
      - {id: thm-3.2.1.1-node, when: '0 < a_2 < \frac{2}{1-c-\sqrt{(1+c)^2-4b}}', is: unstable node}
      - {id: thm-3.2.1.2, when: 'a_2 = \frac{2}{1-c-\sqrt{(1+c)^2-4b}}', is: non-hyperbolic}
      - {id: thm-3.2.1.3, when: 'a_2 > \frac{2}{1-c-\sqrt{(1+c)^2-4b}}', is: saddle}
      - {id: thm-3.2.coverage-e21, says: The cases cover the region of E_21, kind: coverage, rows: [thm-3.2.1.1, thm-3.2.1.2, thm-3.2.1.3]}
  - where: Theorem 3.2, part 2
    says: The type of E_22
    kind: stability
    point: E_22
    when: '0 < b < c or (c \leq b < \frac{(1+c)^2}{4} and 0 < c < 1)'
    claims:
      - {id: thm-3.2.2.exists, says: E_22 exists, kind: fixed-point, is: nonnegative}
      - {id: thm-3.2.2.1, when: '0 < a_2 < \frac{2}{1-c+\sqrt{(1+c)^2-4b}}', is: saddle}
      - {id: thm-3.2.2.2, when: 'a_2 = \frac{2}{1-c+\sqrt{(1+c)^2-4b}}', is: non-hyperbolic}
      - {id: thm-3.2.2.3, when: 'a_2 > \frac{2}{1-c+\sqrt{(1+c)^2-4b}}', is: sink}
      - {id: thm-3.2.2.3-node, when: 'a_2 > \frac{2}{1-c+\sqrt{(1+c)^2-4b}}', is: stable node}
      - {id: thm-3.2.coverage-e22, says: The cases cover the region of E_22, kind: coverage, rows: [thm-3.2.2.1, thm-3.2.2.2, thm-3.2.2.3]}
  - where: Theorem 3.2, part 3
    point: E_23
    when: ['b = \frac{(1+c)^2}{4}', 0 < c < 1]
    claims:
      - {id: thm-3.2.3.exists, says: E_23 exists, kind: fixed-point, is: nonnegative}
      - {id: thm-3.2.3, says: The type of E_23, kind: stability, is: non-hyperbolic}
  - where: Proof of Theorem 3.2
    kind: statement
    role: step
    claims:
      - id: sec-3.j-e2i
        says: The Jacobian at a fixed point on the positive x-axis
        kind: formula
        serves: thm-3.2
        when: [x > 0, y = 0, '1 - x - a_1 y - \frac{b}{c + x} = 0']
        define: {x_2i: x}
        quantity: jacobian
        printed: '\begin{pmatrix} \frac{2bx_{2i}+bc}{(c+x_{2i})^2} & -a_1x_{2i} \\ 0 & e^{\rho(1-a_2x_{2i})} \end{pmatrix}'
      - point: E_21
        serves: thm-3.2.1
        when: ['c < b < \frac{(1+c)^2}{4}', 0 < c < 1]
        define: {lambda_1: '\frac{2bx_{21}+bc}{(c+x_{21})^2}', lambda_2: 'e^{\rho(1-a_2x_{21})}'}
        claims:
          - {id: sec-3.multipliers-e21, says: The eigenvalues at E_21, kind: formula, quantity: multipliers, printed: '[lambda_1, lambda_2]'}
          - id: sec-3.difference-e21
            says: Numerator minus denominator of the first eigenvalue
            kind: formula
            quantity: '2bx_{21} + bc - (c + x_{21})^2'
            printed: '\frac{\sqrt{\Delta_1}(1 + c - \sqrt{\Delta_1} - 2b)}{2}'
          - id: sec-3.factor-e21
            says: Its second factor, rewritten
            kind: formula
            quantity: '1 + c - \sqrt{\Delta_1} - 2b'
            printed: '2b\left(\frac{2}{1 + c + \sqrt{\Delta_1}} - 1\right)'
          - id: sec-3.factor-sign-e21
            says: That factor is positive
            holds: '2b\left(\frac{2}{1 + c + \sqrt{\Delta_1}} - 1\right) > 2b\left(\frac{2}{1 + c + (1 - c)} - 1\right) = 0'
          - {id: sec-3.lambda1-e21, says: The first eigenvalue exceeds 1, holds: lambda_1 > 1}
          - {id: sec-3.lambda2-e21, says: The modulus of the second, holds: '|\lambda_2| > (=) 1 <=> a_2 < (=) \frac{1}{x_{21}}'}
          - id: sec-3.saddle-step-e21
            says: The first eigenvalue is inside the circle for large a_2
            when: 'a_2 > \frac{1}{x_{21}}'
            holds: '|\lambda_1| < 1'
            damaged: The subscript 1 is read as it stands.
            expect: refuted
            note: It is lambda_2 that is inside the circle; lambda_1 exceeds 1. E_21 is still a saddle.
      - point: E_22
        serves: thm-3.2.2
        when: '0 < b < c or (c \leq b < \frac{(1+c)^2}{4} and 0 < c < 1)'
        define: {lambda_1: '\frac{2bx_{22}+bc}{(c+x_{22})^2}', lambda_2: 'e^{\rho(1-a_2x_{22})}'}
        claims:
          - {id: sec-3.multipliers-e22, says: The eigenvalues at E_22, kind: formula, quantity: multipliers, printed: '[lambda_1, lambda_2]'}
          - says: Numerator minus denominator of the first eigenvalue
            kind: formula
            quantity: '2bx_{22} + bc - (c + x_{22})^2'
            claims:
              - {id: sec-3.difference-e22.1, printed: '-\frac{\sqrt{\Delta_1}(1 + c + \sqrt{\Delta_1} - 2b)}{2}'}
              - {id: sec-3.difference-e22.2, printed: '-b\sqrt{\Delta_1}\left(\frac{2}{1 + c - \sqrt{\Delta_1}} - 1\right)'}
          - {id: sec-3.n-below-2, says: N(b) is below 2 wherever E_22 exists, holds: '1 + c - \sqrt{\Delta_1} < 2'}
          - {id: sec-3.lambda1-e22, says: The first eigenvalue lies between 0 and 1, holds: 0 < lambda_1 < 1}
          - {id: sec-3.lambda2-e22, says: The modulus of the second, holds: '|\lambda_2| > (=) 1 <=> a_2 < (=) \frac{1}{x_{22}}'}
          - {id: sec-3.sink-step-e22, says: The first eigenvalue is inside the circle for large a_2, when: 'a_2 > \frac{1}{x_{22}}', holds: '|\lambda_1| < 1'}
      - serves: thm-3.2.2
        define:
          N(s): '1 + c - \sqrt{(1+c)^2 - 4s}'
        claims:
          - {id: sec-3.n-increasing, says: N increases, symbols: [t], when: '0 < b < t < \frac{(1+c)^2}{4}', holds: N(b) < N(t)}
          - when: 0 < b < c
            claims:
              - {id: sec-3.n-at-c, says: N(b) is below the value at c, holds: 'N(b) < N(c) = 1 + c - |1 - c|'}
              - id: sec-3.n-bound
                says: The value at c is below 2
                holds: '1 + c - |1 - c| < 2'
                expect: refuted
                note: N(c) equals 2 for c >= 1. The conclusion N(b) < 2 still holds.
          - id: sec-3.n-at-end
            says: The bound on N for b >= c
            when: ['c \leq b < \frac{(1+c)^2}{4}', 0 < c < 1]
            holds: 'N(b) < N\left(\frac{(1+c)^2}{4}\right) = 1 + c < 2'
      - point: E_23
        serves: thm-3.2.3
        when: ['b = \frac{(1+c)^2}{4}', 0 < c < 1]
        define: {lambda_1: '\frac{2bx_{23}+bc}{(c+x_{23})^2}', lambda_2: 'e^{\rho(1-a_2x_{23})}'}
        claims:
          - {id: sec-3.multipliers-e23, says: The eigenvalues at E_23, kind: formula, quantity: multipliers, printed: '[lambda_1, lambda_2]'}
          - {id: sec-3.numerator-e23, says: The numerator of the first is b, holds: '2bx_{23} + bc = b(1 - c) + bc = b'}
          - {id: sec-3.denominator-e23, says: So is its denominator, holds: '(c + x_{23})^2 = \left(\frac{1+c}{2}\right)^2 = b'}
          - {id: sec-3.lambda1-e23, says: The first eigenvalue is 1, holds: lambda_1 = 1}
