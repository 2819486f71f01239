title: Chains on subsets of the data, for a damped sine
description: >-
  Figures 2 and 3. N chains start from the prior, and explore the full posterior or that of K of the 50 observations.
  They have 1,000 states in all, or 20 each where the label says so. Both layers have covariance 2 I.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - The proposals are 170 times as wide as the posterior, so one draw carries all the weight, and the estimates of Z and the variances are of no use.
  - The paper does not say how it combines the errors of the means, the variances and Z. They are shown apart.
  - The printed Z leaves out the likelihood's constant, (2 pi 0.01)^-25.
repetitions: 500

sweep:
  chains: [1, 2, 5, 10, 25, 50]
target:
  use: damped-sine
  data: { file: damped-sine.csv }
  standIn:
    data: { simulate: { rows: 50 } }
estimators:
  - &common {
      use: lais,
      label: lais,
      chains: $chains,
      draws: 1000,
      scale: 1.4142135623730951,
      start: prior,
      coordinates: original,
      estimateCovariance: true,
    }
  - { <<: *common, use: plais, label: plais K=5, chainTarget: &five { use: partial, observations: 5 } }
  - { <<: *common, use: plais, label: plais K=10, chainTarget: &ten { use: partial, observations: 10 } }
  - { <<: *common, use: pa-rlais, label: pa-rlais K=5, chainTarget: *five }
  - { <<: *common, use: pa-rlais, label: pa-rlais K=10, chainTarget: *ten }
  - &short {
      use: lais,
      label: lais T=20,
      chains: $chains,
      iterations: 20,
      scale: 1.4142135623730951,
      start: prior,
      coordinates: original,
      estimateCovariance: true,
    }
  - { <<: *short, use: plais, label: plais T=20, chainTarget: *ten }
  - { <<: *short, use: pa-rlais, label: pa-rlais T=20, chainTarget: *ten }

profiles:
  quick: { repetitions: 20, sweep.chains: [5, 25] }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }
  varianceMse:
    { use: mse, quantity: ["covariance[1]", "covariance[4]"], overCoordinates: mean, title: MSE of the variances }
  evidenceError: { use: medianAbsoluteError, quantity: logZ, title: Median absolute error of log Z }
  bareZ: { use: truth, quantity: logZ, scale: natural, factor: 9.005269e-31, title: Z without the constant }

published:
  - table: Section 9.2
    measure: truth
    at: { chains: 5 }
    figures:
      - {
          measure: bareZ,
          value: 3.03e-15,
          notComparable: &otherData "The printed value is not that of the data which the authors distribute, and the paper gives no others.",
        }
      - { quantity: "mean[1]", value: 0.1 }
      - { quantity: "mean[2]", value: 2 }
      - { quantity: "covariance[1]", value: 6.88e-5, notComparable: *otherData }
      - { quantity: "covariance[4]", value: 8.38e-5, notComparable: *otherData }

claims:
  - says: With five chains, partial posteriors give a smaller error in the mean than the full one.
    estimator: [plais K=5, plais K=10, pa-rlais K=5, pa-rlais K=10]
    measure: meanMse
    at: { chains: 5 }
    below: { estimator: lais }
    expect: refuted
    paperSettingsOnly: true

tables:
  - { title: Errors, measure: [meanMse, varianceMse, evidenceError], rows: [chains, estimator], columns: measure }
plots:
  - {
      title: "Figure 2: 20 states a chain",
      estimator: [lais T=20, plais T=20, pa-rlais T=20],
      measure: meanMse,
      x: chains,
      logX: true,
      logY: true,
    }
  - title: "Figure 3: 1,000 states in all"
    estimator: [lais, plais K=5, plais K=10, pa-rlais K=5, pa-rlais K=10]
    measure: meanMse
    x: chains
    logX: true
    logY: true
