title: The mean of a normal sample, as its uniform prior narrows
description: >-
  Figures 3 and 4, with 10,000 exact draws. The likelihood has a standard deviation of 0.017. The harmonic mean comes right
  only when the prior cuts off its tails. The half variants keep to the interval about the mode that holds half the draws.
citation: Weinberg (2012), Computing the Bayes factor from a Markov chain Monte Carlo simulation of the posterior distribution, Bayesian Analysis 7
notes:
  - VTA is the volume tessellation algorithm, NLA the numerical Lebesgue algorithm, and LM is Laplace-Metropolis.
  - The text gives the widest prior alone. The other three follow its description of them.
repetitions: 128

sweep:
  prior:
    width 1.4: { range: [-0.2, 1.2] }
    width 0.6: { range: [0.2, 0.8] }
    width 0.1: { range: [0.45, 0.55] }
    width 0.04: { range: [0.48, 0.52] }
target:
  use: gaussian-mean-uniform
  data: { simulate: { rows: 100, mean: 0.5, sumOfSquares: 2.916 } }
  variance: 0.03
  prior: { range: $prior.range }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: volume-tessellation, label: VTA, capacity: 32, sum: riemann }
  - { use: volume-tessellation, label: VTA on half, capacity: 32, sum: riemann, mass: 0.5 }
  - { use: numerical-lebesgue, label: NLA, capacity: 32 }
  - { use: numerical-lebesgue, label: NLA on half, capacity: 32, mass: 0.5 }
  - { use: laplace-metropolis, label: LM, coordinates: original }
  - { use: harmonic-mean, label: Harmonic mean }

profiles:
  quick: { repetitions: 15 }

claims:
  - says: VTA is within 0.1 of log Z under every prior.
    estimator: VTA
    measure: bias
    equals: 0
    tolerance: 0.1
  - says: Under the narrowest prior, so is the harmonic mean.
    estimator: Harmonic mean
    measure: bias
    at: { prior: width 0.04 }
    equals: 0
    tolerance: 0.1
  - says: Keeping to half the draws cuts the spread of VTA (figure 4).
    estimator: VTA on half
    measure: standardDeviation
    at: { prior: width 0.1 }
    below: { estimator: VTA }
    expect: refuted
    note: The probability of the half is estimated too. Its binomial error of 0.01 is four times the spread of the whole.

tables:
  - {
      title: "Figures 3 and 4: the error of log Z",
      measure: [bias, standardDeviation],
      rows: [prior, estimator],
      columns: measure,
    }
