title: imcv for the hyperparameters of a Gaussian process
description: >-
  Table 7. The three coordinates are the logs of the squared length scale, the signal variance and the noise variance, and
  meanExp is the posterior mean of each itself. The proposal adapts over 20 batches of 50 steps.
citation: Liu, Dellaportas and Titsias (2024), Variance reduction for the independent Metropolis sampler, preprint
notes:
  - >-
    The paper gives the sizes of its training sets, 455 and 315, but not their rows. Boston here lacks every tenth row, and
    Pendulum is the first half of its file. The truths come from a three-dimensional trapezium rule on those rows.
  - The paper states no optimiser settings. As in logistic-adaptive, the chain starts from a fitted proposal and adapts slowly.
  - The authors have since replaced this table.
  - The quick profile keeps 60 rows of each, and two predictors of Boston, so it has no truth.
repetitions: 50

sweep:
  data:
    boston:
      source: { file: boston-housing.csv, response: medv, rows: { holdOutEvery: 10 } }
      truth:
        mean: { value: [2.295187, 5.125916, 1.675821], kind: quadrature }
        meanExp: { value: [10.127925, 174.27864, 5.374625], kind: quadrature }
    pendulum:
      source: { file: pendulum.csv, response: y, rows: { first: 315 } }
      truth:
        mean: { value: [1.133148, 2.817323, -8.476825], kind: quadrature }
        meanExp: { value: [3.112988, 16.915516, 0.0002814977], kind: quadrature }
target:
  use: gaussian-process
  data: $data.source
  standardise: true
  truth: $data.truth
  standIn: { data: { simulate: { rows: 60, columns: 9, coefficients: { x1: 2, x2^2: 1 } } } }
sampler: { draws: 1000 }
estimators:
  - use: im
    label: im
    <<: &chain
      proposal: { use: stl, updates: 200, batch: 20, rate: 0.05 }
      adaptation: { use: stl, batch: 50, rate: 0.0001 }
      warmUp: 50
      quantities: &quantities [mean, meanExp]
  - { use: imcv-adaptive, label: imcv-adaptive, <<: *chain }
  - { use: imcv-coef, label: imcv-coef, <<: *chain, coefficientLag: reversed }
  - { use: im-rao-blackwell, label: im-rao-blackwell, <<: *chain }
  - { use: im-coupled, label: im-coupled, <<: *chain, coefficients: chain, coefficientLag: reversed }
versus: im

profiles:
  quick: # A step costs the cube of the rows.
    repetitions: 20
    sampler.draws: 500
    sweep.data.boston.source: { file: boston-housing.csv, response: medv, predictors: [rm, lstat], rows: { first: 60 } }
    sweep.data.pendulum.source.rows: { first: 60 }
    target.truth: null

measures:
  acceptance: { quantity: sampler.acceptance, title: Acceptance }
  medianVrf: { use: vrf, quantity: mean, overCoordinates: median, title: Median VRF }

published:
  - table: Table 7
    repetitions: 50
    at: { data: boston }
    measure: vrf
    notComparable: &split The paper does not say which rows it trains on.
    figures:
      - estimator: imcv-adaptive
        along: &logs { quantity: ["mean[1]", "mean[2]", "mean[3]"] }
        values: [3.0, 2.1, 7.8]
      - { estimator: imcv-coef, along: *logs, values: [3.2, 2.5, 10.2] }
      - { estimator: im-coupled, along: *logs, values: [1.7, 1.6, 3.7] }
      - estimator: imcv-adaptive
        along: &variances { quantity: ["meanExp[1]", "meanExp[2]", "meanExp[3]"] }
        values: [2.9, 3.2, 7.0]
      - { estimator: im, measure: acceptance, value: 0.92 }
  - table: Table 7
    repetitions: 50
    at: { data: pendulum }
    measure: vrf
    notComparable: *split
    figures:
      - { estimator: imcv-adaptive, along: *logs, values: [7.5, 9.4, 1.7] }
      - { estimator: imcv-coef, along: *logs, values: [8.6, 13.1, 3.0] }
      - { estimator: im-coupled, along: *logs, values: [3.5, 4.3, 1.2] }
      - estimator: imcv-adaptive
        along: *variances
        values: [6.6, 3.7, 3.3]
      - { estimator: im, measure: acceptance, value: 0.89 }

claims:
  - says: imcv reduces the variance of the log hyperparameters.
    estimator: imcv-adaptive
    measure: medianVrf
    above: 1
    paperSettingsOnly: true

tables:
  - title: "Table 7: the VRF of each hyperparameter"
    estimator: [imcv-adaptive, imcv-coef, im-rao-blackwell, im-coupled]
    measure: vrf
    quantity: *quantities
    rows: [data, quantity]
    columns: estimator
  - { title: "Table 7: acceptance", estimator: im, measure: acceptance, rows: data }
