format: 1
paper:
  title: Bifurcation analysis in a discrete predator-prey model with herd behaviour and group defense
  authors: Jie Xia, Xianyi Li
  year: 2023
  journal: Electronic Research Archive 31(8), 4484-4506
  doi: 10.3934/era.2023229
model:                                  # Eq. (1.7)
  variables: [x, y]
  parameters: [h, beta, gamma]
  assume: [h > 0, beta > 0, gamma > 0]
  map:
    x: 'x e^{\gamma(1-x) - \frac{\beta y}{\sqrt{x + h}}}'
    y: 'y e^{\frac{\beta x}{\sqrt{x + h}} - 1}'
define:
  x_0: '\frac{1 + \sqrt{1 + 4h\beta^2}}{2\beta^2}'
  y_0: '\gamma x_0(1 - x_0)'
  p: '2 - \gamma x_0 + \frac{\gamma (1 - x_0)}{2\beta^2 x_0}'
  q: '1 + \gamma (1 - 2x_0)'
  f(t): '4t^2 - 4t + 7 + (2t - 7)\sqrt{4t^2 + 20t + 1}'
  X_0: root(f(t), t, 2, 2.5)
  beta_0: '\sqrt{4h+2}'
  beta_1: '\sqrt{h+1}'
  beta_2: '\sqrt{4h+2}'
  h_0: '\frac{4\beta^4 - 4\beta^2 + 7 + (2\beta^2 - 7)\sqrt{4\beta^4 + 20\beta^2 + 1}}{72\beta^2}'
  gamma_0: '\frac{8\beta^2(1+\sqrt{1+4h\beta^2})}{3(1+4h\beta^2)+(7-2\beta^2)\sqrt{1+4h\beta^2}+4(1-\beta^2)}'
  gamma_1: 2
points:
  E_0: {at: [0, 0]}
  E_1: {at: [1, 0]}
  E_2: {at: [x_0, y_0], when: 'beta > \sqrt{h+1}'}
