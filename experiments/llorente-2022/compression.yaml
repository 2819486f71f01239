title: What compression saves
description: >-
  Figure 6. The 1,200 proposals of ten Hamiltonian chains are summed up by B clusters, so that a draw is weighed against
  B normals and not 1,200. The times are those of the lower layer, clustering included.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - The paper plots time against 1 - B / 1200. Its times depend on its machine and its code, so none is compared.
repetitions: 200

sweep:
  clusters: [1, 3, 21, 50, 200, 600]
target:
  use: gaussian-mixture
  components:
    - { mean: [0, 0], covariance: &tilted [[4, 3], [3, 4]] }
    - { mean: [-4, 4], covariance: *tilted }
estimators:
  - &common
    use: hmc-lais
    label: complete
    denominator: complete
    move: { use: hmc, stepSize: 0.25, leapfrogSteps: 4, momentumVariance: 2 }
    chains: 10
    draws: 1200
    scale: 1.4142135623730951
    start: { box: [-10, 10] }
    estimateCovariance: true
  - { <<: *common, label: compressed, use: compressed-lais, components: $clusters }

profiles:
  quick: { repetitions: 10, sweep.clusters: [3, 21, 200] }

measures:
  error:
    use: meanAbsoluteError
    quantity: [mean, "covariance[1]", "covariance[2]", "covariance[4]"]
    overCoordinates: mean
    title: Mean absolute error of five moments
  relativeBias: { use: bias, scale: relative }

claims:
  - {
      says: Z is unbiased at any compression.,
      estimator: compressed,
      measure: relativeBias,
      equals: 0,
      paperSettingsOnly: true,
    }

plots:
  - { title: "Figure 6: time against the number of clusters", measure: seconds, x: clusters, logX: true, logY: true }
  - { title: Error against the number of clusters, measure: error, x: clusters, logX: true }
