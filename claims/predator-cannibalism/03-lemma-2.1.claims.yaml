model:                                  # the multipliers of this companion map are the roots of F
  variables: [x, y]
  parameters: [P, Q]
  map:
    x: y
    y: -Q x - P y
define:
  F(z): z^2 + P z + Q
points:
  O: {at: [0, 0]}
claims:
  - quoted: References [20-22, 26-29]
    kind: stability
    point: O
    claims:
      - where: Lemma 2.1 (i)
        when: F(1) > 0
        claims:
          - {id: lem-2.1.i.1, says: When both roots are inside the circle., is: sink, iff: F(-1) > 0 and Q < 1}
          - {id: lem-2.1.i.2, says: When -1 is a simple root., multipliers: [-1, not -1], iff: F(-1) = 0 and P != 2}
          - {id: lem-2.1.i.3, says: When one root is inside and one outside., is: saddle, iff: F(-1) < 0}
          - {id: lem-2.1.i.4, says: When both roots are outside., is: source, iff: F(-1) > 0 and Q > 1}
          - {id: lem-2.1.i.5, says: When a complex pair is on the circle., multipliers: [complex, complex], iff: -2 < P < 2 and Q = 1}
          - {id: lem-2.1.i.6, says: When -1 is a double root., multipliers: [-1, -1], iff: F(-1) = 0 and P = 2}

      - where: Lemma 2.1 (ii)
        says: Beside the root 1, Q places the other root.
        when: F(1) = 0
        claims:
          - {id: lem-2.1.ii.on, multipliers: [1, on], iff: abs(Q) = 1}
          - {id: lem-2.1.ii.inside, multipliers: [1, inside], iff: abs(Q) < 1}
          - {id: lem-2.1.ii.outside, multipliers: [1, outside], iff: abs(Q) > 1}

      - where: Lemma 2.1 (iii)
        kind: statement
        when: F(1) < 0
        define:
          larger: (-P + sqrt(P^2 - 4Q))/2
          lambda: (-P - sqrt(P^2 - 4Q))/2
        claims:
          - {id: lem-2.1.iii, says: One root exceeds 1., holds: P^2 > 4Q and larger > 1 and lambda < 1}
          - {id: lem-2.1.iii.1, says: When the other root is at most -1., holds: lambda < (=) -1 <=> F(-1) < (=) 0}
          - {id: lem-2.1.iii.2, says: When the other root is inside., holds: -1 < lambda < 1 <=> F(-1) > 0}
