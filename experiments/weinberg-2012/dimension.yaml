title: Tessellation against the dimension and the size of a cell
description: >-
  Table 2. The likelihood is N(0, 2I) and the prior N(0, I), with 400,000 exact draws in a kd-tree. The box around a
  cell's draws misses some of its volume, and those draws overstate its mean density. Where the estimate is accurate the
  two errors cancel, and that turns on the capacity c of a cell.
citation: Weinberg (2012), Computing the Bayes factor from a Markov chain Monte Carlo simulation of the posterior distribution, Bayesian Analysis 7
notes:
  - VTA is the volume tessellation algorithm, NLA the numerical Lebesgue algorithm, and LM is Laplace-Metropolis.
  - The paper resamples one chain 1,024 times. Each repetition here has fresh draws, and so no repeated ones.
  - Section 4.3 omits the variance of the likelihood, which its exact values put at 2. Its formula for Z needs the power -k/2.
  - Equation 31 runs backwards, so that a cell's share does not vanish at its greatest height. It is turned round here.
  - Equations 13 and 14, and the last term of equation 5, show the posterior where the likelihood belongs.
  - The Lebesgue error at k = 10 is printed as +1.6%, where its log Z gives -0.1%. The text cites k = 40, which the table lacks.
repetitions: 5

sweep:
  dimension: [1, 2, 5, 10, 20]
target: { use: gaussian-data-free, dimension: $dimension, variance: 2 }
sampler: { use: exact, draws: 400000 }
estimators:
  - { use: volume-tessellation, label: Lebesgue 16 }
  - { use: volume-tessellation, label: Lebesgue 32, capacity: 32 }
  - { use: volume-tessellation, label: Lebesgue 64, capacity: 64 }
  - { use: volume-tessellation, label: Riemann 16, sum: riemann }
  - { use: volume-tessellation, label: Riemann 32, sum: riemann, capacity: 32 }
  - { use: volume-tessellation, label: Riemann 64, sum: riemann, capacity: 64 }
  - { use: numerical-lebesgue, label: NLA 32, capacity: 32 }
  - { use: laplace-metropolis, label: LM }
  - { use: laplace, label: Laplace }
  - { use: harmonic-mean, label: Harmonic mean }

profiles:
  # A 32nd of the draws leaves as many in each cell.
  quick: { sampler.draws: 12500 }

measures:
  median: { quantity: logZ, overRepetitions: median, title: Median log Z }
  percent: { use: bias, dividedBy: truth, overRepetitions: median, factor: 100, title: Median error (%) }

published:
  - table: Table 2
    along: &dimensions { dimension: [1, 2, 5, 10, 20] }
    figures:
      - { measure: truth, values: [-1.468, -2.936, -7.34, -14.68, -29.36] }
  - table: Table 2
    along: *dimensions
    notComparable: >-
      The paper gives neither the capacity nor the number of draws, which it varies by row from 10,000 to 400,000. At
      k = 20, doubling the capacity adds 3 to log Z.
    figures:
      - estimator: NLA 32
        measure: median
        values:
          - { value: -1.54, interval: [-1.55, -1.53] }
          - { value: -3.20, interval: [-3.23, -3.17] }
          - { value: -7.75, interval: [-7.76, -7.74] }
          - { value: -23.61, interval: [-23.64, -23.56] }
          - { value: -39.63, interval: [-39.69, -39.57] }
      - estimator: NLA 32
        measure: percent
        values: [-5.0, -9.0, -5.5, -60.8, -35.0]
      - estimator: Riemann 16
        measure: median
        values:
          - { value: -1.49, interval: [-1.49, -1.43] }
          - { value: -2.94, interval: [-2.94, -2.65] }
          - { value: -7.29, interval: [-7.29, -6.82] }
          - { value: -14.45, interval: [-14.46, -14.43] }
          - { value: -32.40, interval: [-32.70, -32.08] }
      - estimator: Riemann 16
        measure: percent
        values: [-1.4, -0.1, 0.6, 1.6, -10.4]
      - estimator: Lebesgue 16
        measure: median
        values:
          - { value: -1.49, interval: [-1.49, -1.49] }
          - { value: -2.95, interval: [-2.95, -2.95] }
          - { value: -7.40, interval: [-7.41, -7.39] }
          - { value: -14.70, interval: [-14.71, -14.68] }
          - { value: -28.51, interval: [-28.53, -28.46] }
      - estimator: Lebesgue 16
        measure: percent
        values: [-1.4, -0.4, -0.8, 1.6, 2.9]
  - table: Table 2
    along: *dimensions
    note: >-
      The paper does not define its Laplace approximation. On this normal posterior the true one is exact, and that from
      the best draw can only fall short, up to the error of the covariance. The printed values are all too high. They
      would need draws with at least 1.17 (k = 1) to 3 (k = 20) times the posterior's variance.
    figures:
      - estimator: LM
        measure: median
        values:
          - { value: -1.39, interval: [-1.39, -1.39] }
          - { value: -2.67, interval: [-2.68, -2.66] }
          - { value: -6.88, interval: [-6.89, -6.86] }
          - { value: -11.00, interval: [-11.11, -10.92] }
          - { value: -18.15, interval: [-18.29, -18.06] }
      - estimator: LM
        measure: percent
        values: [5.1, 9.1, 6.3, 25.1, 38.2]

claims:
  - says: With 16 draws to a cell, the Lebesgue sum is within 0.5 of log Z up to 20 dimensions.
    estimator: Lebesgue 16
    measure: bias
    equals: 0
    tolerance: 0.5
    paperSettingsOnly: true
    note: The paper's own row for k = 20 is off by 0.85.
  - says: It is also within 0.5 with 32 to a cell, which the paper recommends as well.
    estimator: Lebesgue 32
    measure: bias
    equals: 0
    tolerance: 0.5
    expect: refuted
    paperSettingsOnly: true
  - says: In 20 dimensions, doubling the capacity from 16 adds over 3 to log Z.
    estimator: Lebesgue 32
    measure: bias
    at: { dimension: 20 }
    above: { estimator: Lebesgue 16, plus: 3 }
    paperSettingsOnly: true
  - says: VTA is as accurate as Laplace's method, even on a normal posterior.
    estimator: Lebesgue 16
    measure: meanAbsoluteError
    below: { estimator: Laplace }
    expect: refuted
    note: Laplace's method is exact here.
  - says: In 20 dimensions it does beat Laplace-Metropolis, whose best draw is far from the mode.
    estimator: Lebesgue 16
    measure: meanAbsoluteError
    at: { dimension: 20 }
    below: { estimator: LM }
    paperSettingsOnly: true
  - says: The plain harmonic mean, whose variance is finite with this prior, is within 0.1 in every dimension.
    estimator: Harmonic mean
    measure: bias
    equals: 0
    tolerance: 0.1
    paperSettingsOnly: true

tables:
  - { title: "Table 2: the error of log Z", measure: bias, rows: estimator, columns: dimension }

plots:
  - title: The error of the Lebesgue sum, by capacity
    estimator: [Lebesgue 16, Lebesgue 32, Lebesgue 64]
    measure: bias
    x: dimension
    curves: [{ label: Printed, points: [[1, -0.02], [2, -0.01], [5, -0.06], [10, -0.02], [20, 0.85]] }]
  - title: The error of the Riemann sum, by capacity
    estimator: [Riemann 16, Riemann 32, Riemann 64]
    measure: bias
    x: dimension
    curves: [{ label: Printed, points: [[1, -0.02], [2, 0], [5, 0.05], [10, 0.23], [20, -3.04]] }]
