title: ATAIS against chains on θ and Σ together
description: >-
  Table 7, on the multi-output model. Each method starts at a random θ of standard deviation 4, and at Σ = I. A chain's
  estimate is its best state under flat priors. The Gibbs chain makes 20,000 sweeps, and only its steps of θ run the model.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
repetitions: 1000

sweep:
  steps: [20000]
target:
  use: multi-output-sinusoid
  prior: flat
  noisePrior: flat
  data:
    simulate:
      rows: 50
      parameters: [0.2, 0.1]
      covariance: [[0.1, 0.3, 0.16, 0], [0.3, 1.05, 0, 0], [0.16, 0, 2, 0], [0, 0, 0, 2.95]]
      redraw: true
estimators:
  - { use: joint-mh, label: MH a=0.1 ν=5, stepCovariance: 0.1, degrees: 5, draws: $steps, startSpread: 4 }
  - { use: joint-mh, label: MH a=0.1 ν=50, stepCovariance: 0.1, degrees: 50, draws: $steps, startSpread: 4 }
  - { use: joint-mh, label: MH a=1 ν=5, stepCovariance: 1, degrees: 5, draws: $steps, startSpread: 4 }
  - { use: joint-mh, label: MH a=1 ν=50, stepCovariance: 1, degrees: 50, draws: $steps, startSpread: 4 }
  - { use: joint-mh, label: MH a=10 ν=5, stepCovariance: 10, degrees: 5, draws: $steps, startSpread: 4 }
  - { use: joint-mh, label: MH a=10 ν=50, stepCovariance: 10, degrees: 50, draws: $steps, startSpread: 4 }
  - { use: joint-adaptive-mh, label: adaptive ν=5, degrees: 5, draws: $steps, startSpread: 4 }
  - { use: joint-adaptive-mh, label: adaptive ν=50, degrees: 50, draws: $steps, startSpread: 4 }
  - { use: joint-mh-within-gibbs, label: Gibbs, draws: 400000, startSpread: 4 }
  - { use: atais, label: atais T=5, drawsEach: 100, iterations: 5, denominator: own, startSpread: 4 }
  - { use: atais, label: atais T=20, drawsEach: 100, iterations: 20, denominator: own, startSpread: 4 }
  - { use: atais, label: atais T=100, drawsEach: 100, iterations: 100, denominator: own, startSpread: 4 }
  - { use: atais, label: atais T=200, drawsEach: 100, iterations: 200, denominator: own, startSpread: 4 }

profiles:
  quick: { repetitions: 5, sweep.steps: [1000], estimators.Gibbs.draws: 2000 }

measures:
  maeComplete: { use: meanAbsoluteError, quantity: [parameters, noise], overCoordinates: mean, title: Complete MAE }

published:
  - table: Table 7
    repetitions: 1000
    measure: maeComplete
    notComparable: The paper does not give the times of the observations, the ridge, or how a chain's estimate is formed.
    figures:
      - { estimator: MH a=0.1 ν=5, value: 154.71 }
      - { estimator: MH a=0.1 ν=50, value: 0.6635 }
      - { estimator: MH a=1 ν=5, value: 6.0458 }
      - { estimator: MH a=1 ν=50, value: 0.8170 }
      - { estimator: MH a=10 ν=5, value: 3.6669 }
      - { estimator: MH a=10 ν=50, value: 1.4905 }
      - { estimator: adaptive ν=5, value: 2.9072 }
      - { estimator: adaptive ν=50, value: 0.7481 }
      - { estimator: Gibbs, value: 0.1351 }
      - { estimator: atais T=5, value: 0.4365 }
      - { estimator: atais T=20, value: 0.2407 }
      - { estimator: atais T=100, value: 0.0015 }
      - { estimator: atais T=200, value: 0.0012 }

claims:
  - says: ATAIS with 10,000 evaluations has under a tenth of the error of every joint chain with 20,000.
    estimator: atais T=100
    measure: maeComplete
    below:
      estimator:
        [MH a=0.1 ν=5, MH a=0.1 ν=50, MH a=1 ν=5, MH a=1 ν=50, MH a=10 ν=5, MH a=10 ν=50, adaptive ν=5, adaptive ν=50]
      times: 0.1
    paperSettingsOnly: true
  - says: It also has less error than Metropolis within Gibbs.
    estimator: atais T=100
    measure: maeComplete
    below: { estimator: Gibbs }
    paperSettingsOnly: true

tables:
  - { title: Table 7, measure: [maeComplete, evaluations], rows: [estimator], columns: [measure] }
