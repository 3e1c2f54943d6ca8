claims:
  - where: Section 2
    claims:
      - id: sec-2.fixed-points
        says: These three are all the nonnegative fixed points
        kind: fixed-points
        among: nonnegative
        are: [E_0, E_1, E^*]
      - says: A nonnegative fixed point
        kind: fixed-point
        is: nonnegative
        claims:
          - {id: sec-2.e0, point: E_0}
          - {id: sec-2.e1, point: E_1}
          - {id: sec-2.e-star, point: E^*}
      - define:
          P: '[1 - x(\frac{my}{(x+m)^2} + 1)]e^{a-x-\frac{xy}{x+m}} + e^{dx-c}'
          Q: '[1 - x(\frac{my}{(x+m)^2} + 1) + \frac{dx^2y}{x+m}]e^{a-x-\frac{xy}{x+m}+dx-c}'
        claims:
          - id: sec-2.jacobian
            says: The Jacobian at any state
            kind: formula
            quantity: jacobian
            printed: |
              \begin{pmatrix} [1
              - x(\frac{my}{(x+m)^2} + 1)]e^{a-x-\frac{xy}{x+m}} & -\frac{x^2}{x+m}e^{a-x-\frac{xy}{x+m}} \\ dye^{dx-c} & e^{dx-c} \end{pmatrix}
          - {id: sec-2.p, says: Its trace, kind: formula, quantity: trace, printed: P}
          - {id: sec-2.q, says: Its determinant, kind: formula, quantity: det, printed: Q}
          - id: sec-2.charpoly
            says: Its characteristic polynomial
            kind: formula
            symbols: [lambda]
            quantity: charpoly(lambda)
            printed: '\lambda^2 - P\lambda + Q'
