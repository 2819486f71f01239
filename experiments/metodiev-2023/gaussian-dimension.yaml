title: THAMES against the dimension, with and without splitting the draws
description: >-
  Figure 8. Each repetition has 20 fresh observations of a d-variate normal with mean 2, a standard normal prior and
  10,000 exact posterior draws. Fitting the ellipsoid to the draws that are averaged biases log Z downwards.
citation: Metodiev, Perrot-Dockès, Ouadah, Irons and Raftery (2023), Easily computed marginal likelihoods from posterior simulation using the THAMES estimator, preprint
notes:
  - The text does not list the dimensions. These are the ones that it gives for the Dirichlet model.
  - The rule -d (d + 3) / 2T for the unsplit bias is not the paper's. It is the number of fitted parameters over the T draws.
  - With splitting, the T of equations 9 and 15 is half the draws, and the error of the fitted ellipsoid comes on top.
  - The paper proposes the highest-density variant in remark 5 and does not run it.
repetitions: 50

sweep:
  dimension: [1, 20, 50, 100]
target:
  use: gaussian-mean
  data: { simulate: { rows: 20, dimension: $dimension, mean: 2, redraw: true } }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: thames, label: unsplit, split: false }
  - { use: thames, label: split }
  - { use: thames, label: exact ellipsoid, ellipsoid: exact, split: false }
  - { use: thames, label: highest density, highestDensity: true, radius: median }
  - { use: thames-theory, label: theory }

profiles:
  quick: { repetitions: 20 }

measures:
  scaledVariance: { use: variance, quantity: logZ, factor: 10000, title: T × variance }
  variation: { quantity: variation, title: SCV }

claims:
  - says: With split draws or the exact ellipsoid, THAMES is unbiased at every dimension.
    estimator: [split, exact ellipsoid]
    measure: bias
    equals: 0
  - says: Without splitting, log Z is too low from 20 dimensions on.
    estimator: unsplit
    measure: bias
    at: { dimension: [20, 50, 100] }
    below: 0
  - says: That bias grows with the dimension.
    estimator: unsplit
    measure: bias
    decreasesAlong: dimension
  - says: At d = 100 it is -d (d + 3) / 2T, which is -0.515.
    estimator: unsplit
    measure: bias
    at: { dimension: 100 }
    equals: -0.515
  - says: With the exact ellipsoid, T times the variance is the SCV of the theory (equation 15).
    estimator: exact ellipsoid
    measure: scaledVariance
    equals: { estimator: theory, measure: variation }
  - says: On a normal posterior the highest-density variant does as well as THAMES (remark 5), and so is unbiased.
    estimator: highest density
    measure: bias
    equals: 0
    expect: refuted
    note: >-
      The remark assumes the true covariance. The log volume of an ellipsoid fitted to n draws is too low by about
      d (d + 1) / 4n, and that no longer cancels once another region chooses the draws.

tables:
  - title: Error of log Z
    estimator: [unsplit, split, exact ellipsoid, highest density]
    measure: [bias, standardDeviation]
    rows: dimension
    columns: [estimator, measure]

plots:
  - title: "Figure 8: the mean error of log Z"
    estimator: [unsplit, split, exact ellipsoid]
    measure: bias
    x: dimension
    curves: [{ label: -d (d + 3) / 2T, expression: -datum.x * (datum.x + 3) / 20000 }]
  - title: The variance beside its theory
    estimator: [unsplit, split, exact ellipsoid]
    measure: scaledVariance
    x: dimension
    logY: true
    curves: [{ label: SCV, estimator: theory, measure: variation }]
