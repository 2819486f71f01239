title: ATAIS against ILIS and a chain that is given Σ
description: >-
  Figures 5 and 8b, on one data set for each model. Each method runs the model 2,000 times, and the conditional chain
  takes its Σ from ATAIS on top of that. The estimate of a chain is its best state.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - The paper's box for ILIS mixes up N and J. There is one chain for each matrix.
repetitions: 100

sweep:
  problem:
    localisation:
      step: 0.05
      start: [2.5, 2]
      target:
        use: rss-localisation
        sensors: [[0.5, 1], [3.5, 1], [2, 3]]
        prior: flat
        noisePrior: { family: wishart, degrees: 4, scale: 3 }
        data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3] } }
    multi-output:
      step: 0.005
      start: [0.2, 0.1]
      target:
        use: multi-output-sinusoid
        prior: flat
        noisePrior: { family: wishart, degrees: 5, scale: 0.2 }
        data:
          simulate:
            rows: 50
            parameters: [0.2, 0.1]
            covariance: [[0.1, 0.3, 0.16, 0], [0.3, 1.05, 0, 0], [0.16, 0, 2, 0], [0, 0, 0, 2.95]]
target: $problem.target
estimators:
  - { use: atais, label: atais, iterations: 40, denominator: own }
  - use: ilis
    label: ilis
    noiseProposal: prior
    matrices: 10
    steps: 200
    start: 0
    stepCovariance: $problem.step
    evidence: false
  - {
      use: conditional-mh,
      label: conditional-mh,
      atais: { iterations: 40 },
      draws: 2000,
      start: 0,
      stepCovariance: $problem.step,
    }
  - { use: profile-maximum, label: maximum, start: $problem.start }

profiles:
  quick: { repetitions: 15 }

measures:
  maeTheta: { use: meanAbsoluteError, quantity: parameters, overCoordinates: mean, title: MAE of θ }
  distance:
    use: meanAbsoluteError
    quantity: parameters
    errorFrom: { estimator: maximum }
    overCoordinates: mean
    title: Distance from the maximum

claims:
  - says: ATAIS ends nearer to the maximum than either rival.
    estimator: atais
    measure: distance
    below: { estimator: [ilis, conditional-mh] }

tables:
  - { title: Errors of θ, measure: [maeTheta, distance], rows: [problem, estimator], columns: [measure] }

plots:
  - title: "Figure 5: the estimates of atais"
    estimator: atais
    at: { problem: localisation }
    table: point
    vegaLite: &scatter
      mark: point
      encoding:
        x: { field: x1, type: quantitative, title: θ1, scale: { zero: false } }
        y: { field: x2, type: quantitative, title: θ2, scale: { zero: false } }
  - title: "Figure 5: the estimates of ilis"
    estimator: ilis
    at: { problem: localisation }
    table: point
    vegaLite: *scatter
  - title: "Figure 5: the estimates of conditional-mh"
    estimator: conditional-mh
    at: { problem: localisation }
    table: point
    vegaLite: *scatter
  - title: "Figure 8b: the estimates of atais"
    estimator: atais
    at: { problem: multi-output }
    table: point
    vegaLite: *scatter
  - title: "Figure 8b: the estimates of ilis"
    estimator: ilis
    at: { problem: multi-output }
    table: point
    vegaLite: *scatter
  - title: "Figure 8b: the estimates of conditional-mh"
    estimator: conditional-mh
    at: { problem: multi-output }
    table: point
    vegaLite: *scatter
