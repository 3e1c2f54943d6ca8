# The appendix does not claim to be complete; the coverage claims only show what it leaves out.
claims:
  - quoted: Kangalgil (2019)
    kind: stability
    claims:
      - where: Appendix A (i)
        says: The type of E_1
        point: E_1
        claims:
          - {id: app-a.i.1, when: a < 1, is: sink}
          - {id: app-a.i.2, when: a > 1, is: saddle}
          - {id: app-a.i.3, when: a = 1, is: non-hyperbolic}
          - {id: app-a.coverage-i, says: The cases cover every a, kind: coverage, rows: [app-a.i]}
      - where: Appendix A (ii)
        says: The type of E_2
        point: E_2
        claims:
          - {id: app-a.ii.1, when: ['1 < a < \min\{\frac{1}{1-\beta}, 3\}', '0 < \beta < 1'], is: sink}
          - id: app-a.ii.2
            when: '(\frac{1}{1-\beta} < a < 3 and 0 < \beta < \frac{2}{3}) or (3 < a < \frac{1}{1-\beta} and \frac{2}{3} < \beta < 1)'
            is: saddle
          - {id: app-a.ii.3, when: ['a > \max\{3, \frac{1}{1-\beta}\}', '0 < \beta < 1'], is: source}
          - id: app-a.ii.4
            when: 'a = 3 or (a = \frac{1}{1-\beta} and 0 < \beta < 1 and \beta \neq \frac{2}{3})'
            is: non-hyperbolic
          - id: app-a.coverage-ii
            says: The cases cover every value at which E_2 exists
            kind: coverage
            rows: [app-a.ii]
            expect: refuted
            note: No case covers β ≥ 1 with a ≠ 3, where E_2 is a sink for a < 3 and a saddle for a > 3.
      - where: Appendix A (iii)
        says: The type of E_*
        point: E_*
        when: ['a > \frac{1}{1-\beta}', '\beta < 1']
        claims:
          - id: app-a.iii.1
            when: '\frac{1}{1-\beta} < a < \min\left\{\frac{1}{1-2\beta-m}, \frac{3\beta+5m}{3\beta^2+m\beta+m-\beta}\right\}'
            is: sink
          - id: app-a.iii.2
            when: '\frac{1}{1-2\beta-m} < a < \frac{3\beta+5m}{3\beta^2+m\beta+m-\beta}'
            is: source
            expect: refuted
            note: The condition admits sinks when 1 - 2β - m < 0, as in Counterexample 1.1.
          - id: app-a.iii.3
            when: 'a > \frac{1}{1-2\beta-m}'
            is: saddle
            expect: refuted
            note: The condition admits sinks, and sources as in Counterexample 1.2.
          - id: app-a.iii.4
            when: 'a = \frac{3\beta+5m}{3\beta^2+m\beta+m-\beta} \text{and} m \neq \frac{4}{5} - \frac{9}{5}\beta'
            is: non-hyperbolic
          - id: app-a.iii.5
            when: 'a = \frac{1}{1-2\beta-m} \text{and} m < \frac{4}{5} - \frac{9}{5}\beta'
            is: non-hyperbolic
            multipliers: [complex, complex]
          - id: app-a.coverage-iii
            says: The cases cover every value at which E_* exists
            kind: coverage
            rows: [app-a.iii]
            expect: refuted
            note: Sinks with 3β² + mβ + m - β < 0 fall under no case.
