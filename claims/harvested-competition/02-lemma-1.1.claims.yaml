# The companion map of F(z) = z^2 + Bz + C: its multipliers are the roots of F.
model:
  variables: [x, y]
  parameters: [B, C]
  map:
    x: y
    y: -C x - B y
define:
  F(z): z^2 + B z + C
points:
  O: {at: [0, 0]}
claims:
  - where: Lemma 1.1
    quoted: Wang and Li (2014), reference [22]
    kind: stability
    point: O
    claims:
      - when: F(1) > 0
        claims:
          - {id: lem-1.1.i.1, says: Both roots inside the unit circle, is: sink, iff: F(-1) > 0 and C < 1}
          - {id: lem-1.1.i.2, says: Exactly one root is -1, multipliers: [-1, not -1], iff: F(-1) = 0 and B != 2}
          - {id: lem-1.1.i.3, says: One root inside and one outside, is: saddle, iff: F(-1) < 0}
          - {id: lem-1.1.i.4, says: Both roots outside, is: source, iff: F(-1) > 0 and C > 1}
          - {id: lem-1.1.i.5, says: A complex pair on the circle, multipliers: [complex, complex], iff: -2 < B < 2 and C = 1}
          - {id: lem-1.1.i.6, says: A double root -1, multipliers: [-1, -1], iff: F(-1) = 0 and B = 2}
      - when: F(1) = 0
        says: Beside a root 1, the other has the modulus of C
        claims:
          - {id: lem-1.1.ii.on, multipliers: [1, on], iff: abs(C) = 1}
          - {id: lem-1.1.ii.inside, multipliers: [1, inside], iff: abs(C) < 1}
          - {id: lem-1.1.ii.outside, multipliers: [1, outside], iff: abs(C) > 1}
      - when: F(1) < 0
        kind: statement
        define:
          lambda_1: '\frac{-B + \sqrt{B^2 - 4C}}{2}'
          lambda_2: '\frac{-B - \sqrt{B^2 - 4C}}{2}'
        claims:
          - {id: lem-1.1.iii, says: Exactly one root lies beyond 1, holds: B^2 > 4C and lambda_2 < 1 < lambda_1}
          - {id: lem-1.1.iii.1, says: The other root is below -1, holds: lambda_2 < -1 <=> F(-1) < 0}
          - {id: lem-1.1.iii.1-equal, says: The other root is -1, holds: lambda_2 = -1 <=> F(-1) = 0}
          - {id: lem-1.1.iii.2, says: The other root is inside the circle, holds: -1 < lambda_2 < 1 <=> F(-1) > 0}
