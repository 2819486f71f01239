title: Control variates for the abundance of hares, in a Lotka-Volterra model
description: >-
  Tables 3 and 5. The posterior mean of the prey at T times, a fifth of a year apart, with 500 draws for each. A cell is
  named by its first year and by T.
citation: Sun, Barp and Briol (2023), Vector-valued control variates, ICML
notes:
  - The paper samples with NUTS, and this with plain Hamiltonian paths of random length. Each time has a chain of its own.
  - >-
    The paper does not say whether the tasks share draws, or where B starts, and its authors' code lacks this experiment.
    Whatever is not printed is set as for the borehole.
  - In appendix E.6, the predators' start needs an exponential too. In section 5.3, B is learnt by Algorithm 1, not 2.
  - A joint fit to ten times takes minutes.
repetitions: 10

sweep:
  window:
    1913-2: { tasks: 2, draws: 1000, times: [13, 13.2] }
    1912-5: { tasks: 5, draws: 2500, times: [12, 12.2, 12.4, 12.6, 12.8] }
    1912-10: { tasks: 10, draws: 5000, times: [12, 12.2, 12.4, 12.6, 12.8, 13, 13.2, 13.4, 13.6, 13.8] }
    1915-2: { tasks: 2, draws: 1000, times: [15, 15.2] }
    1915-5: { tasks: 5, draws: 2500, times: [15, 15.2, 15.4, 15.6, 15.8] }
    1914-10: { tasks: 10, draws: 5000, times: [14, 14.2, 14.4, 14.6, 14.8, 15, 15.2, 15.4, 15.6, 15.8] }
target:
  use: lotka-volterra
  data: { file: lynx-hare.csv, time: year, prey: hare, predators: lynx }
  times: $window.times
  standIn: { data: { simulate: { rows: 21 } } }
  reference: # No control variate, and another sampler.
    estimators: [{ use: im, proposal: { use: laplace, degrees: 8, inflation: 1.3 }, draws: 20000, quantities: [prey] }]
    repetitions: 10
sampler: { use: hmc, draws: $window.draws, chains: $window.tasks }
estimators:
  - { use: mc, label: mc, <<: &tasks { quantities: [prey], tasks: separate } }
  - use: control-functional
    label: control-functional
    <<: &tuned
      <<: *tasks
      split: false
      standardise: false
      kernel: { use: squared-exponential, squaredLength: 10 }
      tuning: { batch: 10, rate: 0.01, epochs: 10 }
  - use: vv-cv-fixed
    label: vv-cv-fixed
    <<: &descent { <<: *tuned, batch: 10, epochs: 400, rate: 1e-3, penalty: 1e-5 }
    relation: { diagonal: 5e-4, offDiagonal: 5e-5 }
  - {
      use: vv-cv-learnt,
      label: vv-cv-learnt,
      <<: *descent,
      relation: { diagonal: 1e-5 },
      relationRate: 2e-5,
      coasting: true,
    }
versus: mc

profiles:
  quick:
    repetitions: 2
    sweep.window: { 1913-2: { tasks: 2, draws: 100, times: [13, 13.2] } }
    target.reference.estimators.0.draws: 2000

measures:
  error: { use: meanAbsoluteError, quantity: prey, overCoordinates: sum, title: Summed mean absolute error }

published:
  - table: Table 3
    repetitions: 10
    measure: error
    along: { window: [1913-2, 1912-5, 1912-10] }
    figures:
      - { estimator: vv-cv-learnt, values: [0.462, 0.393, 0.938] }
      - { estimator: vv-cv-fixed, values: [0.404, 0.419, 1.031] }
      - { estimator: control-functional, values: [0.666, 0.521, 2.540] }
      - { estimator: mc, values: [0.568, 0.987, 2.663] }
  - table: Table 5
    repetitions: 10
    measure: error
    along: { window: [1915-2, 1915-5, 1914-10] }
    figures:
      - { estimator: vv-cv-learnt, values: [0.169, 0.322, 0.916] }
      - { estimator: vv-cv-fixed, values: [0.144, 0.245, 0.792] }
      - { estimator: control-functional, values: [0.242, 1.246, 5.835] }
      - { estimator: mc, values: [0.275, 0.661, 1.797] }

claims:
  - says: Both vector-valued control variates beat the plain mean and the control functional.
    estimator: [vv-cv-fixed, vv-cv-learnt]
    measure: error
    below: { estimator: [mc, control-functional] }
    paperSettingsOnly: true

tables:
  - { title: "Tables 3 and 5: the summed error", measure: error, rows: window, columns: estimator }
