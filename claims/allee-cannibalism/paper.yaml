format: 1
paper:
  title: Period-doubling bifurcation and Neimark-Sacker bifurcation of a discrete predator-prey model with Allee effect and cannibalism
  authors: Zhuo Ba, Xianyi Li
  year: 2023
  doi: 10.3934/era.2023072
model:
  # Eq. (1.9). The extracted text has x y_n in the exponent; the fixed-point equations show that it is x_n y_n.
  variables: [x, y]
  parameters: [a, c, d, m]
  assume: [c > 0, d > 0, m > 0]
  map:
    x: 'xe^{a-x-\frac{xy}{x+m}}'
    y: ye^{dx-c}
define:
  a_1: '\frac{c^2(c+dm+2)-4d(c+dm)}{d[c^2+(c-2)dm]}'
  a_2: '\frac{c^2(c+dm+1)}{d[c^2+(c-1)dm]}'
  d_1: '\frac{c^2}{m(2-c)}'
  d_2: '\frac{c^2}{m(1-c)}'
points:
  E_0: {at: [0, 0]}
  E_1: {at: [a, 0], when: a > 0}
  E^*: {at: ['\frac{c}{d}', '\frac{(ad-c)(c+dm)}{cd}'], when: ad - c > 0}
