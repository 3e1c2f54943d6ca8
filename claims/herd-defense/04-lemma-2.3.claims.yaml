claims:
  - where: Lemma 2.3
    kind: statement
    claims:
      - id: lemma-2.3.increasing
        says: f increases strictly beyond 1
        symbols: [s, t]
        when: 1 < s < t
        holds: f(s) < f(t)
      - id: lemma-2.3.root
        says: Beyond 1, f has one root only, between 2 and 2.5
        when: x > 1
        holds: (f(x) = 0 <=> x = X_0) and 2 < X_0 < 2.5
  - where: Proof of Lemma 2.3
    kind: statement
    role: step
    serves: [lemma-2.3.increasing, lemma-2.3.root]
    claims:
      - when: x > 1
        claims:
          - id: lemma-2.3.f1
            says: The first derivative
            kind: formula
            quantity: f'(x)
            printed: '4(2x - 1) + \frac{16x^2 + 32x - 68}{\sqrt{4x^2 + 20x + 1}}'
          - id: lemma-2.3.f2
            says: The second derivative
            kind: formula
            quantity: f''(x)
            printed: '8 + \frac{64x^3 + 520x^2 + 912x + 712}{(\sqrt{4x^2 + 20x + 1})^3}'
            damaged: The sign lost in "912x712" is read as a plus.
            expect: refuted
            note: The numerator has 480x^2 + 624x, whichever sign was lost. The derivative is still positive.
            corrected: '8 + \frac{64x^3 + 480x^2 + 624x + 712}{(\sqrt{4x^2 + 20x + 1})^3}'
          - {id: lemma-2.3.f2-sign, says: f is convex, holds: "f''(x) > 0"}
          - {id: lemma-2.3.f1-sign, says: The slope starts at 0 and is then positive, holds: "f'(x) > f'(1) = 0"}
      - {id: lemma-2.3.f-at-2, says: f is negative at 2, holds: 'f(2) = 15 - 3\sqrt{57} < 0'}
      - {id: lemma-2.3.f-at-2.5, says: f is positive at 2.5, holds: 'f(2.5) = 22 - 2\sqrt{76} > 0'}
