model:
  # Its characteristic polynomial is z^2 + Bz + C.
  variables: [x, y]
  parameters: [B, C]
  map:
    x: y
    y: -C x - B y
define: {F(z): z^2 + B z + C}
points:
  O: {at: [0, 0]}
claims:
  - where: Lemma 2.1
    quoted: References [32, 33] of the paper
    kind: stability
    point: O
    claims:
      - when: F(1) > 0
        claims:
          - {id: lem-2.1.i.1, says: Both roots inside, multipliers: [inside, inside], iff: F(-1) > 0 and C < 1}
          - {id: lem-2.1.i.2, says: A simple root -1, multipliers: [-1, not -1], iff: F(-1) = 0 and B != 2}
          - {id: lem-2.1.i.3, says: 'One root inside, one outside', multipliers: [inside, outside], iff: F(-1) < 0}
          - {id: lem-2.1.i.4, says: Both roots outside, multipliers: [outside, outside], iff: F(-1) > 0 and C > 1}
          - {id: lem-2.1.i.5, says: A pair on the circle, multipliers: [complex, complex], iff: -2 < B < 2 and C = 1}
          - {id: lem-2.1.i.6, says: A double root -1, multipliers: [-1, -1], iff: F(-1) = 0 and B = 2}
      - when: F(1) = 0
        says: Beside the root 1, C decides the modulus of the other
        claims:
          - {id: lem-2.1.ii.on, multipliers: [1, on], iff: '|C| = 1'}
          - {id: lem-2.1.ii.inside, multipliers: [1, inside], iff: '|C| < 1'}
          - {id: lem-2.1.ii.outside, multipliers: [1, outside], iff: '|C| > 1'}
      - when: F(1) < 0
        kind: statement
        define: {lambda_1: '\frac{-B + \sqrt{B^2 - 4C}}{2}', lambda_2: '\frac{-B - \sqrt{B^2 - 4C}}{2}'}
        claims:
          - {id: lem-2.1.iii, says: One root is real and above 1, holds: B^2 > 4C and lambda_1 > 1 > lambda_2}
          - {id: lem-2.1.iii.1, says: The other root is at most -1, holds: lambda_2 < (=) -1 <=> F(-1) < (=) 0}
          - {id: lem-2.1.iii.2, says: The other root is inside, holds: -1 < lambda_2 < 1 <=> F(-1) > 0}
