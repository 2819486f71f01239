title: Finding five modes from a start at one of them
description: >-
  Table 4. The target has five generalised Gaussians of shape eta: 1 is normal, and 0.5 has Laplace's tails. All the
  proposals start beside one mode, with standard deviation sigma. A run has 20 iterations of 1000 draws, of which the
  last 10 give the estimate.
citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Gradient-based adaptive importance samplers, Journal of the Franklin Institute"
notes:
  - >-
    The table says RMSE, but takes no root: a run that keeps to one mode has Z = 0.2, and 0.6400 is printed. The
    moments' squared errors are divided by their truths, which for such a run gives the printed 56.1.
  - The row called a chi-square divergence behaves as 1000 times the squared error of the last iteration's Z, and is read so.
  - Sigma is not given, and the figures are set beside sigma = 1.
  - The text has a constant repulsion and the caption a decaying one, of no stated rate. Here 1% is left, unless the label says otherwise.
  - Equation 13 must test minus the Hessian, equation 14 lacks the factor G1, and equation 8 has a stray Z.
  - In equation 27 the determinant and the exponential belong above the line. Only the derivatives are smoothed, so Z is 1.
  - The paper does not define o-pmc or amis. They follow the usual accounts of those methods.
repetitions: 100

sweep:
  eta: [0.5, 1, 1.5]
  sigma: [1, 3]
target:
  use: generalised-gaussian-mixture
  smoothing: 1e-5
  components:
    - { mean: [-10, -10], shape: $eta }
    - { mean: [0, 16], shape: $eta }
    - { mean: [13, 8], shape: $eta }
    - { mean: [-9, 7], shape: $eta }
    - { mean: [14, -4], shape: $eta }
estimators:
  - &common {
      use: o-pmc,
      label: o-pmc,
      iterations: 20,
      warmUp: 10,
      scale: $sigma,
      start: { box: [[13, 15], [-8, -6]] },
    }
  - &local { <<: *common, use: lr-pmc, label: lr-pmc, proposals: 50, drawsEach: 20 }
  - &amis { <<: *common, use: amis, label: amis }
  - &gramis { <<: *common, use: gramis, label: gramis, repulsion: 1, repulsionLimit: none }
  - { <<: *gramis, label: gramis 0.01% left, repulsionLeft: 1e-4, when: &first { sigma: 1 } }
  - { <<: *gramis, label: gramis constant, repulsionLeft: 1, when: *first }
  - { <<: *common, label: o-pmc last iteration, warmUp: 19, when: *first }
  - { <<: *local, label: lr-pmc last iteration, warmUp: 19, when: *first }
  - { <<: *amis, label: amis last iteration, warmUp: 19, when: *first }
  - { <<: *gramis, label: gramis last iteration, warmUp: 19, when: *first }

profiles:
  quick: { repetitions: 10, sweep.eta: [1], sweep.sigma: [1] }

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
  chiSquare: { use: mse, quantity: logZ, scale: natural, factor: 1000, title: 1000 times the MSE of Z }

published:
  - table: Table 4
    repetitions: 100
    at: { sigma: 1 }
    along: { eta: [0.5, 1, 1.5] }
    note: >-
      At eta = 0.5 the error falls steeply with sigma, which the paper does not give. A separate implementation has an
      MSE of Z of 0.49 there, as we have 0.46. At eta = 1 every run fits one mode exactly, which gives 67.66 for the
      second moment and 640 for the last row in closed form.
    figures:
      - { estimator: o-pmc, measure: evidenceMse, values: [0.0091, 0.6400, 0.6261] }
      - { estimator: o-pmc, measure: meanError, values: [0.6225, 56.09, 55.51] }
      - { estimator: o-pmc, measure: secondMomentError, values: [1.0285, 67.89, 66.62] }
      - { estimator: o-pmc last iteration, measure: chiSquare, values: [7.836, 639.93, 630.27] }
  - table: Table 4
    repetitions: 100
    at: { sigma: 1 }
    along: { eta: [0.5, 1, 1.5] }
    note: >-
      The printed moments are those of one mode, whose Z has an MSE of 0.64. The printed 980.1 is 1000 (1 - 0.2 / 20)²,
      which suggests weights that are too small by the number of iterations. At eta = 1, one mode gives 67.66 for the
      second moment. At eta = 0.5 ours finds all five, with an MSE of Z of 2.3e-4, and a separate implementation has
      2.6e-4.
    figures:
      - { estimator: amis, measure: evidenceMse, values: [0.9692, 0.9692, 0.9693] }
      - { estimator: amis, measure: meanError, values: [56.08, 56.07, 56.13] }
      - { estimator: amis, measure: secondMomentError, values: [67.95, 67.93, 68.03] }
      - { estimator: amis last iteration, measure: chiSquare, values: [980.12, 980.07, 980.08] }
  - table: Table 4
    repetitions: 100
    at: { sigma: 1 }
    along: { eta: [0.5, 1, 1.5] }
    notComparable: The paper does not give sigma, which these proposals keep throughout.
    figures:
      - { estimator: lr-pmc, measure: evidenceMse, values: [0.0123, 0.5145, 0.6103] }
      - { estimator: lr-pmc, measure: meanError, values: [1.2345, 50.49, 55.17] }
      - { estimator: lr-pmc, measure: secondMomentError, values: [1.119, 55.57, 65.80] }
      - { estimator: lr-pmc last iteration, measure: chiSquare, values: [30.61, 556.74, 616.8] }
  - table: Table 4
    repetitions: 100
    at: { sigma: 1 }
    along: { eta: [0.5, 1, 1.5] }
    notComparable: The paper does not say how fast the repulsion decays, and the error turns on that.
    figures:
      - { estimator: gramis, measure: evidenceMse, values: [6.43e-4, 2.46e-6, 2.57e-3] }
      - { estimator: gramis, measure: meanError, values: [0.0249, 1.49e-4, 0.1097] }
      - { estimator: gramis, measure: secondMomentError, values: [1.2957, 0.0020, 0.1875] }
      - { estimator: gramis last iteration, measure: chiSquare, values: [0.7781, 0.0053, 4.3387] }

claims:
  - says: With normal or lighter tails, GRAMIS finds all five modes.
    estimator: gramis
    measure: evidenceMse
    at: { eta: [1, 1.5], sigma: 1 }
    below: 0.005
  - says: With those tails, its rivals keep to the first mode.
    estimator: [lr-pmc, o-pmc, amis]
    measure: evidenceMse
    at: { eta: [1, 1.5], sigma: 1 }
    above: 0.5
  - says: On normal components, O-PMC has the error of exactly one mode in five.
    estimator: o-pmc
    measure: evidenceMse
    at: { eta: 1, sigma: 1 }
    equals: 0.64
    tolerance: 0.005
  - says: With Laplace's tails too, GRAMIS has the lowest MSE of Z, whatever sigma is.
    estimator: gramis
    measure: evidenceMse
    at: { eta: 0.5, sigma: [1, 3] }
    below: { estimator: [lr-pmc, o-pmc, amis] }
    expect: refuted

tables:
  - title: Table 4
    estimator: [amis, lr-pmc, o-pmc, gramis]
    measure: [evidenceMse, meanError, secondMomentError]
    rows: [sigma, measure, eta]
    columns: [estimator]
  - title: Table 4, last row
    estimator: [amis last iteration, lr-pmc last iteration, o-pmc last iteration, gramis last iteration]
    measure: chiSquare
    at: { sigma: 1 }
    rows: [eta]
    columns: [estimator]
  - title: The effect of the repulsion's decay
    estimator: [gramis constant, gramis, gramis 0.01% left]
    measure: evidenceMse
    at: { sigma: 1 }
    rows: [eta]
    columns: [estimator]
plots:
  - { title: The MSE of Z, estimator: [amis, lr-pmc, o-pmc, gramis], measure: evidenceMse, x: eta, logY: true }
