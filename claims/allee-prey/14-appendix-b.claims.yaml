model:  # The companion map: its multipliers are the roots of F
  variables: [x, y]
  parameters: [B, C]
  map:
    x: y
    y: -C x - B y
define:
  F(lambda): '\lambda^2 + B\lambda + C'
points:
  O: {at: [0, 0]}
claims:
  - kind: stability
    point: O
    claims:
      - where: Lemma 5.2 (i)
        says: Where the roots lie when F(1) > 0
        when: F(1) > 0
        claims:
          - {id: lemma-5.2.i.1, multipliers: [inside, inside], iff: F(-1) > 0 and C < 1}
          - {id: lemma-5.2.i.2, multipliers: [-1, not -1], iff: F(-1) = 0 and B != 2}
          - {id: lemma-5.2.i.3, multipliers: [inside, outside], iff: F(-1) < 0}
          - {id: lemma-5.2.i.4, multipliers: [outside, outside], iff: F(-1) > 0 and C > 1}
          - {id: lemma-5.2.i.5, multipliers: [complex, complex], iff: -2 < B < 2 and C = 1}
          - {id: lemma-5.2.i.6, multipliers: [-1, -1], iff: F(-1) = 0 and B = 2}
      - where: Lemma 5.2 (ii)
        says: Where the other root lies when 1 is a root
        when: F(1) = 0
        claims:
          - {id: lemma-5.2.ii.on, multipliers: [1, on], iff: abs(C) = 1}
          - {id: lemma-5.2.ii.inside, multipliers: [1, inside], iff: abs(C) < 1}
          - {id: lemma-5.2.ii.outside, multipliers: [1, outside], iff: abs(C) > 1}
      - where: Lemma 5.2 (iii)
        when: F(1) < 0
        kind: statement
        define:
          larger: (trace + sqrt(trace^2 - 4 det))/2
          smaller: (trace - sqrt(trace^2 - 4 det))/2
        claims:
          - {id: lemma-5.2.iii, says: One root exceeds 1 when F(1) < 0, holds: trace^2 > 4 det and larger > 1 and smaller <= 1}
          - {id: lemma-5.2.iii.1, says: When the other root is at most -1, holds: smaller < (=) -1 <=> F(-1) < (=) 0}
          - {id: lemma-5.2.iii.2, says: When the other root is inside the circle, holds: -1 < smaller < 1 <=> F(-1) > 0}
