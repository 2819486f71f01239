title: Where the temperatures should lie
description: >-
  The root mean square of the log likelihood at each temperature, to which the best density of a random temperature is
  proportional, for linear models under priors of four widths. Figure 1.
citation: >-
  Calderhead and Girolami (2009), Estimating Bayes factors via thermodynamic integration and population MCMC,
  Computational Statistics and Data Analysis 53
notes:
  - The paper gives no data. Ours are simulated, with 30 rows, covariates uniform on (0, 10) and coefficients of 0.5.

repetitions: 1
sweep:
  dimension: [2, 20]
  priorVariance: { 0.001: 1000, 0.01: 100, 1: 1, 100: 0.01 } # as precisions
target:
  use: linear-regression
  data: { simulate: { rows: 30, columns: $dimension, range: [0, 10], coefficients: 0.5 } }
  intercept: false
  prior: { precision: $priorVariance }
estimators:
  - { label: quintic, use: thermodynamic-exact, intervals: 60 }
  - { label: optimal, use: thermodynamic-exact, intervals: 60, ladder: optimal }
  - { label: uniform, use: thermodynamic-exact, intervals: 60, ladder: uniform }

measures:
  absoluteBias: { use: bias, transformResult: absolute, title: Absolute bias }

claims:
  - says: The wider the prior, the more a uniform ladder misses.
    estimator: uniform
    measure: absoluteBias
    increasesAlong: priorVariance

tables:
  - { title: Bias with 60 intervals, measure: bias, rows: [dimension, priorVariance], columns: [estimator] }
plots:
  - title: The optimal density of the temperature, unnormalised (figure 1)
    note: Both axes are logarithmic, so the temperature 0 is left out.
    estimator: quintic
    table: rungs
    vegaLite:
      transform: [{ filter: datum.temperature > 0 }]
      mark: line
      encoding:
        x: { field: temperature, type: quantitative, title: Temperature, scale: { type: log }, axis: { format: "~e" } }
        y: { field: density, type: quantitative, title: Root mean square log likelihood, scale: { type: log } }
        facet: { field: priorVariance, type: nominal, title: Prior variance, columns: 2 }
        strokeDash: { field: dimension, type: nominal, title: Dimension }
