title: Layered sampling on Hamiltonian chains, as the dimension grows
description: >-
  Figure 7. Three overlapping Gaussians, and 200,000 densities for each method. Each of 100 Hamiltonian chains draws its
  own step and number of steps, and each of its 100 states is the centre of 19 draws.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - The paper prints no values for this figure. It does not define its SMC, which is read as smc-move.
repetitions: 1000

sweep:
  dimension: [2, 5, 10, 20, 30, 40, 50]
target:
  use: gaussian-mixture
  dimension: $dimension
  components:
    - { mean: -5, covariance: 64 }
    - { mean: 6, covariance: 64 }
    - { mean: 3, covariance: 64 }
estimators:
  - { use: pmc, label: pmc, proposals: 100, <<: &common { iterations: 2000, scale: 10, start: { box: [-6, 6] } } }
  - { <<: *common, use: smc-move, label: smc-move, proposals: 100, iterations: 1000 }
  - { <<: *common, use: parallel-mh, label: parallel-mh, chains: 100 }
  - <<: *common
    use: hmc-lais
    label: hmc-lais
    chains: 100
    iterations: 100
    drawsEach: 19
    move: { use: hmc, stepSize: [0.01, 0.7], leapfrogSteps: [1, 7], momentumVariance: 100 }

profiles:
  quick: { repetitions: 3, sweep.dimension: [2, 10] }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }

claims:
  - says: In 2 and 10 dimensions, hmc-lais has less error than parallel Metropolis chains.
    estimator: hmc-lais
    measure: meanMse
    at: { dimension: [2, 10] }
    below: { estimator: parallel-mh }
  - says: It still has in 50 dimensions.
    estimator: hmc-lais
    measure: meanMse
    at: { dimension: 50 }
    below: { estimator: parallel-mh }
    expect: refuted

tables:
  - { title: MSE of the mean, measure: meanMse, rows: dimension, columns: estimator }
plots:
  - { title: "Figure 7: MSE of the mean against the dimension", measure: meanMse, x: dimension, logY: true }
