title: Arithmetic and harmonic means, and Chib's method, on stationary autoregressions
description: >-
  Table 4. A series of 100 values, after 16 that are taken as given, follows an AR(p) with noise variance 0.01.
  The coefficients and the variance have independent priors, restricted to stationarity, and are drawn by Gibbs sampling.
citation: Pajor (2017), Estimating the marginal likelihood using the arithmetic mean identity, Bayesian Analysis 12
notes:
  - >-
    HM and AM are the harmonic mean and the arithmetic mean over the prior, CHM and CAM their corrected forms, and LM is
    Laplace-Metropolis. As in the paper, the region A comes from all the draws and P(A | y) is put at 1.
  - >-
    The paper does not say whether it renormalises the restricted prior. It is renormalised here, for every estimator. The
    truth is the unrestricted evidence, by quadrature, times the simulated posterior over prior probability of stationarity.
  - The printed errors are the estimate less Chib's, which is the opposite of what the caption says.
  - At p = 15 the printed AM is 2.1 above Chib's with a deviation of 0.17, too far for an unbiased estimate of one Z.
repetitions: 1000

sweep:
  order:
    2:
      lags: 2
      coefficients: [0.1, 0.4, -0.3]
      precision: [10, 40, 90]
    5:
      lags: 5
      coefficients: [0.1, 0.4, 0.03, 0.03, 0.03, -0.3]
      precision: [10, 40, 90, 160, 250, 360]
    15:
      lags: 15
      coefficients: [0.1, 0.4, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03, -0.3]
      precision: [10, 40, 90, 160, 250, 360, 490, 640, 810, 1000, 1210, 1440, 1690, 1960, 2250, 2560]
target:
  use: ar-stationary
  data: { simulate: { rows: 116, coefficients: $order.coefficients, variance: 0.01 } }
  order: $order.lags
  presample: 16
  prior: { mean: $order.coefficients, precision: $order.precision, shape: 2, rate: 0.05 }
sampler: { use: gibbs, draws: 10000, chains: 1 }
estimators:
  - { use: harmonic-mean, label: HM }
  - { use: corrected-harmonic-mean, label: CHM uniform, split: false, proposal: { use: uniform } }
  - { use: corrected-harmonic-mean, label: CHM normal, split: false, proposal: { use: fitted } }
  - { use: corrected-harmonic-mean, label: CHM ig-normal, split: false }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: prior-mc, label: AM }
  - { use: corrected-arithmetic-mean, label: CAM, split: false }
  - { use: chib, label: Chib at the best draw }
  - { use: chib, label: Chib at the mean, at: mean }

profiles:
  quick: { repetitions: 10 }

measures:
  gap: { use: bias, errorFrom: { estimator: Chib at the best draw }, title: Mean gap to Chib }
  rmsGap: { use: rmse, errorFrom: { estimator: Chib at the best draw }, title: RMS gap to Chib }

published:
  - table: Table 4
    repetitions: 1000
    along: { order: [2, 5, 15] }
    notComparable: The figure belongs to one simulated series, which is not published.
    figures:
      - { estimator: Chib at the best draw, measure: mean, values: [91.738, 77.427, 83.410] }
      - { estimator: Chib at the best draw, measure: standardDeviation, values: [0.002, 0.006, 0.014] }
      - { estimator: Chib at the mean, measure: gap, values: [0.000, 0.001, 0.012] }
      - { estimator: Chib at the mean, measure: rmsGap, values: [0.001, 0.005, 0.018] }
      - { estimator: HM, measure: gap, values: [4.180, 3.464, 3.723] }
      - { estimator: HM, measure: rmsGap, values: [4.243, 3.554, 3.775] }
      - { estimator: CHM uniform, measure: gap, values: [-0.597, -0.547, -0.802] }
      - { estimator: CHM uniform, measure: rmsGap, values: [0.832, 0.853, 1.450] }
      - { estimator: CHM normal, measure: gap, values: [-2.010, -1.590, 7.273] }
      - { estimator: CHM normal, measure: rmsGap, values: [2.104, 1.725, 8.428] }
      - { estimator: CHM ig-normal, measure: gap, values: [-0.600, -0.569, -0.513] }
      - { estimator: CHM ig-normal, measure: rmsGap, values: [0.844, 0.880, 0.717] }
      - { estimator: LM, measure: gap, values: [1.120, 2.045, 4.162] }
      - { estimator: LM, measure: rmsGap, values: [1.120, 2.046, 4.168] }
      - { estimator: AM, measure: gap, values: [-0.174, 0.201, 2.106] }
      - { estimator: AM, measure: rmsGap, values: [0.624, 0.378, 2.113] }
      - { estimator: CAM, measure: gap, values: [-0.016, -0.029, -0.037] }
      - { estimator: CAM, measure: rmsGap, values: [0.018, 0.031, 0.044] }

claims:
  - says: Chib's method finds the truth from either point.
    estimator: [Chib at the best draw, Chib at the mean]
    measure: bias
    equals: 0
  - says: At the mean, it is less dispersed than every other method.
    estimator: Chib at the mean
    measure: standardDeviation
    below: { estimator: [HM, CHM uniform, CHM normal, CHM ig-normal, LM, AM, CAM] }
  - says: Of those, CAM comes closest to Chib's.
    estimator: CAM
    measure: rmsGap
    below: { estimator: [HM, CHM uniform, CHM normal, CHM ig-normal, LM, AM] }
  - says: The harmonic mean overstates log Z.
    estimator: HM
    measure: bias
    above: 0

tables:
  - title: "Table 4: log Z, and its gap to Chib's at the best draw"
    measure: [mean, standardDeviation, gap, rmsGap]
    rows: [order, estimator]
    columns: measure
