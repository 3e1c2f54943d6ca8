model:
  # A map of the form (3.11). As t ranges over the positive reals, alpha + i beta covers the upper unit
  # semicircle.
  variables: [X, Y]
  parameters: [t, e_20, e_11, e_02, e_30, e_21, e_12, e_03, f_20, f_11, f_02, f_30, f_21, f_12, f_03]
  assume: [t > 0]
  map:
    X: '\frac{(1 - t^2)X - 2tY}{1 + t^2} + e_{20}X^2 + e_{11}XY + e_{02}Y^2 + e_{30}X^3 + e_{21}X^2Y + e_{12}XY^2 + e_{03}Y^3'
    Y: '\frac{2tX + (1 - t^2)Y}{1 + t^2} + f_{20}X^2 + f_{11}XY + f_{02}Y^2 + f_{30}X^3 + f_{21}X^2Y + f_{12}XY^2 + f_{03}Y^3'
define:
  lambda_1: '\frac{1 - t^2 + 2ti}{1 + t^2}'
  lambda_2: conj(lambda_1)
  \bar{F}_{XX}: 2 e_{20}
  \bar{F}_{XY}: e_{11}
  \bar{F}_{YY}: 2 e_{02}
  \bar{F}_{XXX}: 6 e_{30}
  \bar{F}_{XXY}: 2 e_{21}
  \bar{F}_{XYY}: 2 e_{12}
  \bar{F}_{YYY}: 6 e_{03}
  \bar{G}_{XX}: 2 f_{20}
  \bar{G}_{XY}: f_{11}
  \bar{G}_{YY}: 2 f_{02}
  \bar{G}_{XXX}: 6 f_{30}
  \bar{G}_{XXY}: 2 f_{21}
  \bar{G}_{XYY}: 2 f_{12}
  \bar{G}_{YYY}: 6 f_{03}
  zeta_20: '\frac{1}{8}[\bar{F}_{XX} - \bar{F}_{YY} + 2\bar{G}_{XY} + i(\bar{G}_{XX} - \bar{G}_{YY} - 2\bar{F}_{XY})]'
  zeta_11: '\frac{1}{4}[\bar{F}_{XX} + \bar{F}_{YY} + i(\bar{G}_{XX} + \bar{G}_{YY})]'
  zeta_02: '\frac{1}{8}[\bar{F}_{XX} - \bar{F}_{YY} - 2\bar{G}_{XY} + i(\bar{G}_{XX} - \bar{G}_{YY} + 2\bar{F}_{XY})]'
  zeta_21: |
    \frac{1}{16}[\bar{F}_{XXX} + \bar{F}_{XYY} + \bar{G}_{XXY} + \bar{G}_{YYY}
    + i(\bar{G}_{XXX} + \bar{G}_{XYY} - \bar{F}_{XXY} - \bar{F}_{YYY})]
points:
  O: {at: [0, 0]}
claims:
  - where: Eq. (3.12)
    point: O
    basis: [[1, 0], [0, 1]]
    serves: thm-3.2
    claims:
      - id: eq-3.12.zeta20
        says: A complex coefficient in terms of derivatives
        kind: formula
        quantity: zeta(2, 0)
        printed: zeta_20
      - id: eq-3.12.zeta11
        says: A complex coefficient in terms of derivatives
        kind: formula
        quantity: zeta(1, 1)
        printed: zeta_11
      - id: eq-3.12.zeta02
        says: A complex coefficient in terms of derivatives
        kind: formula
        quantity: zeta(0, 2)
        printed: zeta_02
      - id: eq-3.12.zeta21
        says: A complex coefficient in terms of derivatives
        kind: formula
        damaged: The subscript YYX in the definition of zeta_21 is read as YYY, twice.
        quantity: zeta(2, 1)
        printed: zeta_21
      - id: eq-3.12.l
        says: L is the first Lyapunov coefficient
        kind: formula
        damaged: The subscript YYX in the definition of zeta_21 is read as YYY, twice.
        quantity: lyapunov_coefficient
        printed: |
          -\operatorname{Re}(\frac{(1-2\lambda_1)\lambda_2^2}{1-\lambda_1}\zeta_{20}\zeta_{11})
          - \frac{1}{2}|\zeta_{11}|^2 - |\zeta_{02}|^2 + \operatorname{Re}(\lambda_2\zeta_{21})
