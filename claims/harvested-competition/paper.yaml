format: 1
paper:
  title: Dynamics of a discrete two-species competitive model with Michaelis-Menten type harvesting in the first species
  authors: Xin Jin, Xianyi Li
model:                                  # Eq. (1.7)
  variables: [x, y]
  parameters: [a_1, a_2, b, c, rho]
  assume: [a_1 > 0, a_2 > 0, b > 0, c > 0, rho > 0]
  map:
    x: 'x e^{1 - x - a_1 y - \frac{b}{c+x}}'
    y: 'y e^{\rho(1 - y - a_2 x)}'
define:
  Delta_1: (1 + c)^2 - 4b
  x_21: '\frac{1 - c - \sqrt{\Delta_1}}{2}'
  x_22: '\frac{1 - c + \sqrt{\Delta_1}}{2}'
  x_23: '\frac{1-c}{2}'
  A: a_1 a_2 - 1
  B: a_1 + c - a_1 a_2 c - 1
  C: c - a_1 c - b
  Delta_2: B^2 - 4AC
  x_31: '\frac{B - \sqrt{\Delta_2}}{2A}'
  x_32: '\frac{B + \sqrt{\Delta_2}}{2A}'
  x_33: '\frac{B}{2A}'
  y_31: 1 - a_2 x_31
  y_32: 1 - a_2 x_32
  y_33: 1 - a_2 x_33
# Where a point exists is itself claimed, so each claim states its own conditions.
points:
  E_0: {at: [0, 0]}
  E_1: {at: [0, 1]}
  E_21: {at: [x_21, 0]}
  E_22: {at: [x_22, 0]}
  E_23: {at: [x_23, 0]}
  E_31: {at: [x_31, y_31]}
  E_32: {at: [x_32, y_32]}
  E_33: {at: [x_33, y_33]}
