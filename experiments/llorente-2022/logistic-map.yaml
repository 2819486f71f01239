title: Layered sampling on a Gibbs chain, for a chaotic series
description: >-
  Table 8. Each repetition has a new series of 20 values from a noisy logistic map. One chain of 25 or 50 sweeps estimates
  R = 3.7 and Omega = 0.4, which are mean[1] and mean[2], and the error is taken from those values.
citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), MCMC-driven importance samplers, Applied Mathematical Modelling 111"
notes:
  - A first value that is uniform on (0, 1) mostly makes the series negative. Ours is uniform below Omega, and a series that reaches Omega is drawn again.
  - The likelihood has g where b is meant, and its factor g / y should be the 1 / y of a log-normal.
  - The paper counts a sweep as one evaluation. Our counts hold the nodes of its grids.
  - >-
    The paper does not define Gibbs-RLAIS. Its figures are set beside the chain's states, weighed against their temporal
    mixture, which is not consistent. Our gibbs-rlais weighs each sweep's candidates, and is.
repetitions: 1000

sweep:
  noise: [0.001, 0.005, 0.01, 0.05, 0.08, 0.1]
target:
  use: logistic-map
  data: { simulate: { rows: 20, redraw: true } }
  sd: $noise
  truth:
    mean: { value: [3.7, 0.4], kind: exact } # The generating values, and not the posterior mean.
estimators:
  - &common
    use: gibbs-lais
    label: gibbs-lais
    move: { use: gibbs, refinements: 50, scale: 1 }
    chains: 1
    iterations: 25
    scale: 1
    start: { box: [[1, 5], [0.38, 1.5]] }
    coordinates: original
  - { <<: *common, label: gibbs-lais narrow, scale: 0.01 }
  - { <<: *common, label: states T=25, source: states }
  - { <<: *common, label: states T=50, source: states, iterations: 50 }
  - { <<: *common, label: gibbs-rlais, use: gibbs-rlais }
  - { <<: *common, label: gibbs average, use: parallel-mh }
  - { <<: *common, label: mh-within-gibbs, use: mh-within-gibbs, move: { use: mh-within-gibbs }, iterations: 50 }

profiles:
  quick: { repetitions: 10, sweep.noise: [0.001, 0.1] }

published:
  - table: Table 8
    repetitions: 1000
    measure: mse
    along: { noise: [0.001, 0.005, 0.01, 0.05, 0.08, 0.1] }
    figures:
      - estimator: gibbs-lais
        quantity: mean[1]
        values: [0.0065, 0.0067, 0.0085, 0.0125, 0.0142, 0.0681]
        explanation: &wide The estimate is an average of 25 draws of deviation 1, which cannot come this close. The same chain does with a deviation of 0.01.
      - estimator: gibbs-lais
        quantity: mean[2]
        values: [4.97e-5, 6.16e-5, 4.18e-5, 5.26e-5, 6.33e-5, 1.70e-4]
        explanation: *wide
      - estimator: states T=25
        quantity: mean[1]
        values: [0.0082, 0.0090, 0.0089, 0.0138, 0.0160, 0.0752]
        notComparable: &undefined The paper does not say what it recycles from a Gibbs chain, or against which density.
      - estimator: states T=25
        quantity: mean[2]
        values: [5.21e-5, 6.22e-5, 6.13e-5, 4.22e-5, 5.89e-5, 1.82e-4]
        notComparable: *undefined
      - estimator: states T=50
        quantity: mean[1]
        values: [0.0070, 0.0069, 0.0078, 0.0126, 0.0130, 0.0547]
        notComparable: *undefined
      - estimator: states T=50
        quantity: mean[2]
        values: [5.01e-5, 6.20e-5, 5.75e-5, 5.19e-5, 6.08e-5, 1.56e-4]
        notComparable: *undefined
      - estimator: mh-within-gibbs
        quantity: mean[1]
        values: [0.6830, 0.7264, 0.7067, 1.1631, 1.3298, 1.3293]
        note: >-
          At ten times the repetitions ours are 2.20 and 2.06 at the least and the greatest noise, and a separate
          implementation gives 2.20 and 2.07, each ± 0.01.
      - estimator: mh-within-gibbs
        quantity: mean[2]
        values: [0.0373, 0.0402, 0.0423, 0.0399, 0.0471, 0.0440]
        note: >-
          At ten times the repetitions ours are 0.059 and 0.046 at the least and the greatest noise, each ± 0.002. A
          separate implementation gives 0.063 ± 0.003 and 0.046 ± 0.002.

claims:
  - says: With proposals of deviation 1, gibbs-lais has under a tenth of the error of Metropolis within Gibbs.
    estimator: gibbs-lais
    measure: mse
    quantity: mean
    below: &tenth { estimator: mh-within-gibbs, times: 0.1 }
    expect: refuted
  - {
      says: It has with a deviation of 0.01.,
      estimator: gibbs-lais narrow,
      measure: mse,
      quantity: mean,
      below: *tenth,
    }

tables:
  - {
      title: "Table 8: MSE of R and Omega",
      measure: mse,
      quantity: mean,
      rows: [estimator, coordinate],
      columns: noise,
    }
