title: Hamiltonian chains, alone and as the upper layer of importance sampling
description: >-
  Figures 4 and 5. N chains on a mixture of two normals have 1,200 states in all, and each state is the centre of one
  draw. Plain HMC runs twice as long. The error is averaged over two means, two variances and the covariance.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - The paper calls its metric an MSE. The results that the authors distribute are mean absolute errors, and so are ours.
  - The paper only plots these figures. The values are those that the authors distribute, rounded.
  - The paper charges an HMC iteration as one evaluation. Our counts also hold its gradients.
  - Equation 9 sums to D, where there are B clusters.
repetitions: 500

sweep:
  chains: [2, 3, 4, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50, 60, 100]
  path: # Named by step and length.
    0.25 to 1: { stepSize: 0.25, leapfrogSteps: 4 }
    0.5 to 1: { stepSize: 0.5, leapfrogSteps: 2 }
    1 to 3: { stepSize: 1, leapfrogSteps: 3 }
    1 to 5: { stepSize: 1, leapfrogSteps: 5 }
target:
  use: gaussian-mixture
  components:
    - { mean: [0, 0], covariance: &tilted [[4, 3], [3, 4]] }
    - { mean: [-4, 4], covariance: *tilted }
estimators:
  - &common
    use: hmc-lais
    label: spatial
    move: { use: hmc, stepSize: $path.stepSize, leapfrogSteps: $path.leapfrogSteps, momentumVariance: 2 }
    chains: $chains
    draws: 1200
    scale: 1.4142135623730951
    start: { box: [-10, 10] }
    estimateCovariance: true
  - { <<: *common, label: temporal, denominator: temporal }
  - { <<: *common, label: complete, denominator: complete }
  - { <<: *common, label: hmc, use: hmc, draws: 2400 }
  - &compressed { <<: *common, label: 3 clusters, use: compressed-lais, components: 3, when: { path: 0.25 to 1 } }
  - { <<: *compressed, label: 21 clusters, components: 21 }
  - { <<: *compressed, label: 50 clusters, components: 50 }
  - { <<: *compressed, label: 200 clusters, components: 200 }

profiles:
  quick:
    repetitions: 20
    sweep.chains: [10, 100]
    sweep.path: { 0.25 to 1: { stepSize: 0.25, leapfrogSteps: 4 } }

measures:
  error:
    use: meanAbsoluteError
    quantity: [mean, "covariance[1]", "covariance[2]", "covariance[4]"]
    overCoordinates: mean
    title: Mean absolute error of five moments

published:
  - table: Figure 4
    repetitions: 500
    measure: error
    along: { estimator: [hmc, spatial, temporal, complete] }
    figures:
      - { at: { chains: 2, path: 0.25 to 1 }, values: [0.936, 1.123, 0.572, 0.252] }
      - { at: { chains: 10, path: 0.25 to 1 }, values: [0.889, 0.431, 1.024, 0.156] }
      - { at: { chains: 100, path: 0.25 to 1 }, values: [4.402, 0.147, 1.209, 0.137] }
      - { at: { chains: 10, path: 1 to 5 }, values: [1.068, 0.409, 0.544, 0.112] }
  - table: Figure 5
    repetitions: 500
    measure: error
    at: { chains: 10, path: 0.25 to 1 }
    figures:
      - { along: { estimator: [3 clusters, 21 clusters] }, values: [0.213, 0.197] }

claims:
  - says: The complete denominator has under half the error of plain HMC.
    estimator: complete
    measure: error
    at: { chains: [2, 10, 100], path: [0.25 to 1, 1 to 5] }
    below: { estimator: hmc, times: 0.5 }
  - says: The spatial error falls as the chains grow in number.
    estimator: spatial
    measure: error
    at: &short { chains: [2, 10, 100], path: 0.25 to 1 }
    decreasesAlong: chains
  - { says: The temporal error rises., estimator: temporal, measure: error, at: *short, increasesAlong: chains }
  - says: With 100 chains, the spatial error is within 10% of the complete one.
    estimator: spatial
    measure: error
    at: { chains: 100, path: 0.25 to 1 }
    below: { estimator: complete, times: 1.1 }
  - says: With 10 chains, compression to any number of clusters raises the error by under a half.
    estimator: [3 clusters, 21 clusters, 50 clusters, 200 clusters]
    measure: error
    at: &ten { chains: 10, path: 0.25 to 1 }
    below: { estimator: complete, times: 1.5 }
  - says: The temporal denominator beats plain HMC, even with 10 chains of short paths.
    estimator: temporal
    measure: error
    at: *ten
    below: { estimator: hmc }
    expect: refuted
    paperSettingsOnly: true

tables:
  - { title: Error of the moments, measure: error, rows: [path, chains], columns: estimator }
  - {
      title: Error of log Z,
      estimator: [spatial, temporal, complete],
      measure: rmse,
      rows: [path, chains],
      columns: estimator,
    }
plots:
  - {
      title: "Figure 4: error against the number of chains",
      estimator: [hmc, spatial, temporal, complete],
      measure: error,
      x: chains,
      logX: true,
      logY: true,
    }
  - { title: "Figure 5: with compression", at: { path: 0.25 to 1 }, measure: error, x: chains, logX: true, logY: true }
