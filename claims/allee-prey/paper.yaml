format: 1
paper:
  title: More complex dynamics in a discrete prey-predator model with the Allee effect in prey
  authors: Mianjian Ruan, Xianyi Li, Bo Sun
  year: 2023
model:  # Eq. (1.2)
  variables: [x, y]
  parameters: [a, beta, m]
  assume: [a > 0, beta > 0, m > 0]
  map:
    x: 'ax(1 - x) - xy(\frac{x}{x+m})'
    y: '\frac{1}{\beta}xy'
define:
  R_1: '\frac{3\beta^2 + (m-1)\beta + m}{5m + 3\beta}'
  R_2: '1 - 2\beta - m'
points:
  E_1: {at: [0, 0]}
  E_2: {at: ['\frac{a-1}{a}', 0], when: a > 1}
  E_*: {at: ['\beta', '\frac{(\beta+m)(a(1-\beta)-1)}{\beta}'], when: '0 < \beta < 1 - \frac{1}{a}'}
