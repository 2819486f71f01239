title: Layered sampling against population methods on five separated Gaussians
description: >-
  Figure 1. Every method has 1,000 N evaluations, and proposals of standard deviation sigma that start in a box which
  holds none of the modes. The chains of lais take steps of the same size.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - The paper prints no values for this figure, nor its grid of sigma.
  - It does not define APIS or AMIS. Here APIS moves at every iteration, and AMIS refits its covariance once it has 10 effective draws.
repetitions: 1000

sweep:
  N:
    "10": { proposals: 10, batch: 100 }
    "100": { proposals: 100, batch: 1000 }
  sigma: [1, 2, 5, 10, 20, 70]
target:
  use: gaussian-mixture
  components:
    - { mean: [-10, -10], covariance: [[2, 0.6], [0.6, 1]] }
    - { mean: [0, 16], covariance: [[2, -0.4], [-0.4, 2]] }
    - { mean: [13, 8], covariance: [[2, 0.8], [0.8, 2]] }
    - { mean: [-9, 7], covariance: [3, 0.5] }
    - { mean: [14, -14], covariance: [[2, -0.1], [-0.1, 2]] }
estimators:
  - use: lais
    label: lais
    chains: $N.proposals
    drawsEach: 9
    iterations: 100
    scale: $sigma
    start: &box { box: [-4, 4] }
  - use: pmc
    label: pmc
    <<: &common { proposals: $N.proposals, iterations: 100, scale: $sigma, start: *box }
    iterations: 1000
  - { <<: *common, use: apis, label: apis, drawsEach: 10 }
  - { <<: *common, use: gr-pmc, label: gr-pmc, drawsEach: 10 }
  - { <<: *common, use: lr-pmc, label: lr-pmc, drawsEach: 10 }
  - { use: amis, label: amis, drawsEach: $N.batch, iterations: 100, scale: $sigma, start: *box }

profiles:
  quick: { repetitions: 5, sweep.N: { "10": { proposals: 10, batch: 100 } }, sweep.sigma: [5, 10] }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }
  evidenceMse: { use: mse, quantity: logZ, scale: natural, title: MSE of Z }

claims:
  - says: With 100 chains and sigma = 5, layered sampling has less error than standard PMC, global resampling and AMIS.
    estimator: lais
    measure: meanMse
    at: { N: "100", sigma: 5 }
    below: { estimator: [pmc, gr-pmc, amis] }

tables:
  - { title: MSE of the mean, measure: meanMse, rows: [N, estimator], columns: sigma }
  - { title: MSE of Z, measure: evidenceMse, rows: [N, estimator], columns: sigma }
plots:
  - { title: "Figure 1: MSE of the mean against sigma", measure: meanMse, x: sigma, logX: true, logY: true }
