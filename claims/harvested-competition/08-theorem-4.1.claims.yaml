define:
  b_0: c
claims:
  - where: Theorem 4.1
    kind: bifurcation
    point: E_0
    vary: {b: b_0}
    claims:
      - {id: sec-4.1.b0, where: Section 4.1, says: A multiplier of E_0 is 1 at b_0, kind: critical-value, multiplier: 1}
      - {id: thm-4.1.transcritical, says: A transcritical bifurcation at E_0, when: c != 1, type: transcritical}
      - {id: thm-4.1.pitchfork, says: A pitchfork bifurcation at E_0, set: {c: 1}, type: pitchfork}
  - id: eq-4.1
    where: Eqs. (4.1) and (4.2)
    says: The map with b perturbed
    kind: formula
    serves: thm-4.1
    when: [x >= 0, y >= 0]
    define: {x_n: x, y_n: y, b^*: b - b_0}
    quantity: map
    printed: '[x_n e^{1-x_n - a_1 y_n - \frac{b^* + b_0}{c + x_n}}, y_n e^{\rho(1-y_n - a_2 x_n)}]'
  - where: Proof of Theorem 4.1
    kind: formula
    point: E_0
    vary: {b: b_0}
    role: step
    serves: thm-4.1
    claims:
      - where: Eq. (4.3)
        kind: expansion
        claims:
          - id: eq-4.3
            says: A Taylor coefficient of the first component
            of: taylor(x)
            coefficients:
              a_{010} = a_{001} = a_{020} = a_{002} = a_{011} = a_{030} = a_{003} = a_{021} = a_{012}: 0
              a_{100}: 1
              a_{200}: '\frac{1}{c} - 1'
              a_{110}:
                printed: '-a_1'
                damaged: Its monomial a_n y_n is read as x_n y_n.
              a_{101}: '-\frac{1}{c}'
              a_{300}: '\frac{c^2 - 2c - 1}{2c^2}'
              a_{210}: '\frac{a_1(c - 1)}{c}'
              a_{120}: '\frac{a_1^2}{2}'
              a_{201}: '\frac{1}{c}'
              a_{102}: '\frac{1}{2c^2}'
              a_{111}: '\frac{a_1}{c}'
          - id: eq-4.3
            says: A Taylor coefficient of the second component
            of: taylor(y)
            coefficients:
              b_{100} = b_{200} = b_{300}: 0
              b_{010}: 'e^\rho'
              b_{020}: '-\rho e^\rho'
              b_{110}: '-a_2 \rho e^\rho'
              b_{030}: '\frac{\rho^2 e^\rho}{2}'
              b_{210}: '\frac{a_2^2 \rho^2 e^\rho}{2}'
              b_{120}: 'a_2 \rho^2 e^\rho'
      - id: eq-4.4.linear
        where: Eq. (4.4)
        says: The linear part of the map extended by the parameter
        quantity: '[[jacobian(1, 1), jacobian(1, 2), taylor(x, 0, 0, 1)], [jacobian(2, 1), jacobian(2, 2), taylor(y, 0, 0, 1)], [0, 0, 1]]'
        printed: '\begin{pmatrix} 1 & 0 & 0 \\ 0 & e^\rho & 0 \\ 0 & 0 & 1 \end{pmatrix}'
      - basis: [[1, 0], [0, 1]]
        claims:
          - id: sec-4.1.h
            says: The centre manifold has no quadratic terms
            quantity: '[manifold(2, 0), manifold(1, 1), manifold(0, 2)]'
            printed: '[0, 0, 0]'
          - id: sec-4.1.f1
            says: A coefficient of the map on the centre manifold
            kind: expansion
            of: reduced
            in: [x_n, b_n^*]
            printed: 'x_n + \left(\frac{1}{c} - 1\right)x_n^2 - \frac{1}{c}x_nb_n^* + \frac{c^2 - 2c - 1}{2c^2}x_n^3 + \frac{1}{c}x_n^2b_n^* + \frac{1}{2c^2}x_nb_n^{*2}'
            degrees: [2, 3]
          - says: A derivative of f_1 at the origin
            claims:
              - {id: sec-4.1.f1-first, says: The value and first derivatives of f_1, quantity: '[reduced(0, 0), reduced(1, 0), reduced(0, 1)]', printed: '[0, 1, 0]'}
              - {id: sec-4.1.f1-xb, quantity: 'reduced(1, 1)', printed: '-\frac{1}{c}'}
              - {id: sec-4.1.f1-xx, quantity: '2 reduced(2, 0)', printed: '2\left(\frac{1}{c} - 1\right)'}
              - {id: sec-4.1.f1-xxx-general, quantity: '6 reduced(3, 0)', printed: '\frac{3(c^2 - 2c - 1)}{c^2}'}
              - {id: sec-4.1.f1-xx-zero, set: {c: 1}, quantity: '2 reduced(2, 0)', printed: 0}
              - {id: sec-4.1.f1-xxx, set: {c: 1}, quantity: '6 reduced(3, 0)', printed: -6}
          - {id: sec-4.1.nonzero, says: Neither second derivative vanishes, kind: statement, when: c != 1, holds: 'reduced(1, 1) != 0 and reduced(2, 0) != 0'}
