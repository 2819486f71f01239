title: GRAMIS with and without preconditioning and repulsion, on five Gaussians
description: >-
  Table 3. Fifty proposals of standard deviation sigma start anywhere in a box that holds the modes. Each makes 20 draws
  in each of 20 iterations, of which the last 10 give the estimate.
citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Gradient-based adaptive importance samplers, Journal of the Franklin Institute"
notes:
  - The table says RMSE, but is read as Table 4 must be. No root is taken, and a moment's squared error is divided by its truth.
  - Sigma is never defined. It is read as the first standard deviation, although the algorithm's box starts from the Hessian.
  - The rate at which the repulsion decays is not given. The 1% that section 3.3 offers as an example is used.
  - With preconditioning, the error of Z is mostly a count of lost modes. A run that loses one has a squared error of 0.04.
repetitions: 100

sweep:
  sigma: [1, 3, 5]
target:
  use: gaussian-mixture
  components:
    - { mean: [-10, -10], covariance: [[5, 2], [2, 5]] }
    - { mean: [0, 16], covariance: [[2, -1.3], [-1.3, 2]] }
    - { mean: [13, 8], covariance: [[2, 0.8], [0.8, 2]] }
    - { mean: [-9, 7], covariance: [[3, 1.2], [1.2, 0.5]] }
    - { mean: [14, -4], covariance: [[0.2, -0.1], [-0.1, 0.2]] }
estimators:
  - &common
    use: gramis
    label: gramis
    iterations: 20
    warmUp: 10
    scale: $sigma
    start: { box: [-15, 15] }
    repulsion: 0.05
    repulsionLimit: none
  - { <<: *common, label: preconditioning alone, repulsion: 0 }
  - { <<: *common, label: repulsion alone, precondition: false, backtracking: false }
  - { <<: *common, label: neither, precondition: false, backtracking: false, repulsion: 0 }

profiles:
  quick: { repetitions: 10, sweep.sigma: [1] }

measures:
  evidenceMse: { use: mse, quantity: logZ, scale: natural, title: MSE of Z }
  meanError: { use: mse, quantity: mean, dividedBy: truth, overCoordinates: mean, title: Scaled MSE of the mean }
  secondMomentError:
    {
      use: mse,
      quantity: secondMoment,
      dividedBy: truth,
      overCoordinates: mean,
      title: Scaled MSE of the second moment,
    }
  typicalError: { use: medianAbsoluteError, quantity: logZ, scale: natural, title: Median absolute error of Z }

published:
  - table: Table 3
    repetitions: 100
    along: { sigma: [1, 3, 5] }
    figures:
      - estimator: neither
        measure: evidenceMse
        values: [1.0108, 0.0339, 0.3152]
        note: >-
          Rare runs make this figure. At sigma = 1 ours is 0.12 ± 0.06 over 100 repetitions and 6 ± 5 over 1000, and a
          separate implementation gives 0.20 over 100.
      - estimator: neither
        measure: meanError
        values: [2.7567, 1.6222, 2.6798]
        note: At ten times the repetitions ours are 2.36, 2.56 and 2.22, each ± 0.15, which agree.
      - { estimator: neither, measure: secondMomentError, values: [2.5058, 1.7431, 2.3161] }
      - estimator: repulsion alone
        measure: evidenceMse
        values: [0.0296, 0.0163, 0.0291]
        note: Rare runs make this figure. Ours are 0.13, 0.19 and 0.23, and a separate implementation gives 0.17, 0.36 and 0.10.
      - estimator: repulsion alone
        measure: meanError
        values: [0.7492, 0.7253, 0.5969]
        note: A separate implementation gives 2.5, 2.4 and 2.0, each ± 0.4, and so agrees with ours.
      - estimator: repulsion alone
        measure: secondMomentError
        values: [0.6521, 0.7439, 0.3422]
        note: >-
          Ours are those of the variant with neither device, as for the mean. This repulsion makes no difference here.
      - { estimator: preconditioning alone, measure: evidenceMse, values: [0.0224, 0.0128, 0.0192] }
      - { estimator: preconditioning alone, measure: meanError, values: [1.4756, 0.9557, 1.2745] }
      - { estimator: preconditioning alone, measure: secondMomentError, values: [1.6427, 0.8829, 1.7884] }
      - estimator: gramis
        measure: evidenceMse
        values: [0.0096, 0.0168, 0.0264]
        note: >-
          At sigma = 1 and ten times the repetitions ours is 0.0196 ± 0.0011. A separate implementation gives 0.029 ±
          0.004, or 0.013 ± 0.003 if the first covariance comes from the Hessian.
      - estimator: gramis
        measure: meanError
        values: [0.7694, 0.9097, 1.5663]
        note: At sigma = 1 and ten times the repetitions ours is 1.10 ± 0.05, which agrees.
      - estimator: gramis
        measure: secondMomentError
        values: [0.8137, 0.8895, 1.6063]
        note: At ten times the repetitions ours are 1.58 ± 0.08 and 1.75 ± 0.10 at sigma = 1 and 3, which still differ.

claims:
  - says: Full GRAMIS has a lower MSE of Z than the variant with neither device.
    estimator: gramis
    measure: evidenceMse
    below: { estimator: neither }
  - says: Given preconditioning, repulsion lowers the MSE of Z.
    estimator: gramis
    measure: evidenceMse
    below: { estimator: preconditioning alone }
    note: The printed table has it so at one sigma of the three.

tables:
  - title: Table 3
    measure: [evidenceMse, meanError, secondMomentError, typicalError]
    rows: [measure, sigma]
    columns: [estimator]
