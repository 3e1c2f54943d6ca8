claims:
  - serves: thm-3.1
    claims:
      - when: [ad - c > 0, x > 0]
        define: {u_n: 'x - \frac{c}{d}', v_n: 'y - \frac{(ad-c)(c+dm)}{cd}', a^*: a - a_1, a_n^*: a - a_1}
        claims:
          - id: eq-3.1
            says: The map with E* moved to the origin
            kind: formula
            where: Eq. (3.1)
            damaged: A bracket round v_n + y* in the exponent is restored, as in (3.8).
            quantity: '[map(x) - \frac{c}{d}, map(y) - \frac{(ad-c)(c+dm)}{cd}]'
            printed: |
              [(u_n + \frac{c}{d})e^{a-(u_n+\frac{c}{d})-\frac{(u_n+\frac{c}{d})[v_n+\frac{(ad-c)(c+dm)}{cd}]}{u_n+\frac{c}{d}+m}}
              - \frac{c}{d}, [v_n + \frac{(ad-c)(c+dm)}{cd}]e^{du_n} - \frac{(ad-c)(c+dm)}{cd}]
          - id: eq-3.2
            says: The shifted map with a perturbed about a_1
            kind: formula
            where: Eq. (3.2)
            quantity: '[map(x) - \frac{c}{d}, map(y) - \frac{(ad-c)(c+dm)}{cd}]'
            printed: |
              [(u_n + \frac{c}{d})e^{a^*+a_1-(u_n+\frac{c}{d})-\frac{(du_n+c)(cdv_n+[(a_n^*+a_1)d-c](c+dm))}{cd[d(u_n+m)+c]}}
              - \frac{c}{d}, \{v_n + \frac{[(a_n^*+a_1)d-c](c+dm)}{cd}\}e^{du_n} - \frac{[(a_n^*+a_1)d-c](c+dm)}{cd}]
          - id: eq-3.3
            says: The shifted map with a perturbed about a_1
            kind: formula
            where: Eq. (3.3)
            quantity: '[map(x) - \frac{c}{d}, map(y) - \frac{(ad-c)(c+dm)}{cd}]'
            printed: |
              [(u_n + \frac{c}{d})e^{a^*+a_1-(u_n+\frac{c}{d})-\frac{(du_n+c)(cdv_n+[(a_n^*+a_1)d-c](c+dm))}{cd[d(u_n+m)+c]}}
              - \frac{c}{d}, \{[v_n + \frac{[(a_n^*+a_1)d-c](c+dm)}{cd}]\}e^{du_n} - \frac{[(a_n^*+a_1)d-c](c+dm)}{cd}]
      - where: Eq. (3.4)
        point: E^*
        vary: {a: a_1}
        claims:
          - id: eq-3.4
            says: A Taylor coefficient of the prey equation
            kind: expansion
            of: taylor(x)
            coefficients:
              a_{100}: '1 - \frac{a_1 d^2 m + c^2}{d(c + dm)}'
              a_{010}: '-\frac{c^2}{d(c + dm)}'
              a_{200}:
                printed: |
                  \frac{d^4 m^2 [-a_1^2 + 2a_1(c + d) - 2c] + c^2 [c^2(2d - 1) - 2cd(d + 1) + 2d^2]}{2cd(c + dm)^2}
                  + \frac{dm\{c[a_1(d - 1) + c - 2d - 1] + d\}}{(c + dm)^2}
                expect: refuted
                note: This is not the coefficient of u^2 in the expansion of the map.
                corrected: (a_1^2 d^4 m^2 + 2 a_1 c^2 d^2 m - 2 a_1 d^4 m^2 + c^4 - 2 c^3 d - 4 c^2 d^2 m)/(2 c d (c + d m)^2)
              a_{020}: '\frac{c^3}{2d(c + dm)^2}'
              a_{110}:
                printed: '\frac{c[d^2 m(a_1 - 2) + c(c - d)]}{2d(c + dm)^2}'
                expect: refuted
                note: The printed value is half the true one.
                corrected: '\frac{c[d^2 m(a_1 - 2) + c(c - d)]}{d(c + dm)^2}'
              a_{101}:
                printed: '-\frac{c(c + 2dm) + d^3 m^3}{2(c + dm)^3}'
                expect: refuted
                note: This is not the coefficient of u a* in the expansion of the map.
                corrected: '-\frac{dm}{c + dm}'
              a_{300}:
                printed: '\frac{d(c + dm)^2(a_1 d^2 m + 3c^2 - 2cd) - 4(a_1 d^2 m + c^2)[a_1 d^2 m + c^2 - d(c + dm)]}{6c(c + dm)^3}'
                expect: refuted
                note: This is not the coefficient of u^3 in the expansion of the map.
                corrected: |
                  -(a_1^3 d^6 m^3 + 3 a_1^2 c^2 d^4 m^2 + 3 a_1^2 c d^5 m^2 - 3 a_1^2 d^6 m^3 + 3 a_1 c^4 d^2 m - 12 a_1 c^2 d^4 m^2 - 6 a_1 c d^5 m^2
                  + c^6 - 3 c^5 d - 9 c^4 d^2 m + 6 c^2 d^4 m^2)/(6 c^2 d (c + d m)^3)
              a_{030}: '-\frac{c^4}{6d(c + dm)^3}'
              a_{210}:
                printed: |
                  \frac{d^3 m^2(a_1 c + a_1 - 1) + cdm[c(a_1 d + 4) - 2a_1 d + d] + c^3}{6(c + dm)^3}
                  - \frac{[a_1 d^2 m + c^2 - d(c + dm)]\{d^2 m(a_1 c - 1) + c[a_1 cd - d(a_1 + 1) + c] + d\}}{5d(c + dm)^3}
                expect: refuted
                note: This is not the coefficient of u^2 v in the expansion of the map.
                corrected: -(a_1^2 d^4 m^2 + 2 a_1 c^2 d^2 m - 4 a_1 d^4 m^2 + c^4 - 2 c^3 d - 6 c^2 d^2 m + 2 d^4 m^2)/(2 d (c + d m)^3)
              a_{201}:
                printed: '\frac{d\{d^2 m^2(a_1 c - 1) + cm[cd(a_1 + 2) - d(a_1 + 1) + c] + cd(c - d)\}}{6c(c + dm)^2}'
                expect: refuted
                note: This is not the coefficient of u^2 a* in the expansion of the map.
                corrected: d m (a_1 d^2 m + c^2 - d^2 m)/(c (c + d m)^2)
              a_{120}:
                printed: '-\frac{c^2[d^2 m(a_1 - 3) + c(c - d)]}{6d(c + dm)^3}'
                expect: refuted
                note: The printed value is a third of the true one.
                corrected: '-\frac{c^2[d^2 m(a_1 - 3) + c(c - d)]}{2d(c + dm)^3}'
              a_{111}:
                printed: '\frac{dm[c^3 + dm(2c + m)]}{6(c + dm)^4}'
                expect: refuted
                note: This is not the coefficient of u v a* in the expansion of the map.
                corrected: '\frac{cdm}{(c + dm)^2}'
          - id: eq-3.4.a-zeros
            says: a001, a002, a011, a003, a102, a012 and a021 vanish
            kind: formula
            quantity: |
              [taylor(x, 0, 0, 1), taylor(x, 0, 0, 2), taylor(x, 0, 1, 1), taylor(x, 0, 0, 3), taylor(x, 1, 0, 2), taylor(x, 0, 1, 2), taylor(x, 0, 2, 1)]
            printed: '[0, 0, 0, 0, 0, 0, 0]'
          - id: eq-3.4
            says: A Taylor coefficient of the predator equation
            kind: expansion
            of: taylor(y)
            coefficients:
              b_{100}: '\frac{(a_1 d - c)(c + dm)}{c}'
              b_{010}: 1
              b_{001} = b_{020} = b_{002} = b_{011} = b_{030} = b_{003} = b_{120} = b_{102} = b_{012} = b_{021} = b_{111}: 0
              b_{200}: '\frac{d(a_1d - c)(c + dm)}{2c}'
              b_{110}:
                printed: '\frac{d}{2}'
                expect: refuted
                note: The printed value is half the true one.
                corrected: d
              b_{101}:
                printed: '\frac{d(c + dm)}{2c}'
                expect: refuted
                note: The printed value is half the true one.
                corrected: '\frac{d(c + dm)}{c}'
              b_{300}: '\frac{d^2(a_1d - c)(c + dm)}{6c}'
              b_{210}:
                printed: '\frac{d^2}{6}'
                expect: refuted
                note: The printed value is a third of the true one.
                corrected: '\frac{d^2}{2}'
              b_{201}:
                printed: '\frac{d^2(c + dm)}{6c}'
                expect: refuted
                note: The printed value is a third of the true one.
                corrected: '\frac{d^2(c + dm)}{2c}'
          - id: eq-3.4.second-row
            says: The linear terms of the predator equation as displayed
            kind: formula
            damaged: The second equation is read as it stands, with the letter a; the PDF may have b.
            quantity: '[taylor(y, 1, 0, 0), taylor(y, 0, 1, 0)]'
            printed: '[a_{100}, a_{010}]'
            expect: refuted
            note: The second equation takes the coefficients b, not a.
            corrected: '[b_{100}, b_{010}]'
