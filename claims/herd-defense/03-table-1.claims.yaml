claims:
  - where: Theorem 2.2, Table 1
    says: The type of E_1
    kind: stability
    point: E_1
    claims:
      - when: 0 < gamma < 2
        claims:
          - {id: table-1.1, when: '0 < beta < \sqrt{h+1}', is: sink}
          - {id: table-1.2, when: 'beta = \sqrt{h+1}', is: non-hyperbolic}
          - {id: table-1.3, when: 'beta > \sqrt{h+1}', is: saddle}
      - {id: table-1.4, when: gamma = 2, is: non-hyperbolic}
      - when: gamma > 2
        claims:
          - {id: table-1.5, when: '0 < beta < \sqrt{h+1}', is: saddle}
          - {id: table-1.6, when: 'beta = \sqrt{h+1}', is: non-hyperbolic}
          - {id: table-1.7, when: 'beta > \sqrt{h+1}', is: source}
      # In the other rows the eigenvalue column is the definition of the type.
      - says: The moduli of the multipliers of E_1
        claims:
          - {id: table-1.2.eig, when: [0 < gamma < 2, 'beta = \sqrt{h+1}'], multipliers: [inside, on]}
          - {id: table-1.6.eig, when: [gamma > 2, 'beta = \sqrt{h+1}'], multipliers: [outside, on]}
      - id: thm-2.2.coverage
        says: The rows cover all parameter values
        kind: coverage
        rows: [table-1]
  - where: Proof of Theorem 2.2
    point: E_1
    role: step
    serves: table-1
    define:
      lambda_1: '1 - \gamma'
      lambda_2: 'e^{\frac{\beta}{\sqrt{h+1}} - 1}'
    claims:
      - id: thm-2.2.jacobian
        says: The Jacobian at E_1
        kind: formula
        quantity: jacobian
        printed: '\begin{pmatrix} 1 - \gamma & -\frac{\beta}{\sqrt{h+1}} \\ 0 & e^{\frac{\beta}{\sqrt{h+1}} - 1} \end{pmatrix}'
      - {id: thm-2.2.multipliers, says: Its eigenvalues, kind: formula, quantity: multipliers, printed: '[lambda_1, lambda_2]'}
      - id: thm-2.2.lambda1
        says: gamma decides the modulus of the first
        kind: statement
        holds: 'gamma < (=, >) 2 <=> |lambda_1| < (=, >) 1'
      - id: thm-2.2.lambda2
        says: beta decides the modulus of the second
        kind: statement
        holds: 'beta < (=, >) \sqrt{h+1} <=> |lambda_2| < (=, >) 1'
