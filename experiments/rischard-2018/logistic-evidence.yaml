title: The evidence of a logistic regression, on three paths
description: >-
  Section 3.2.1, with 1000 observations and seven coefficients. Two variants scale the predictors and use coupled
  Pólya-Gamma samplers. The third walks from the normal approximation at the maximum likelihood. A repetition is one replicate.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
notes:
  - The paper prints log Z + 1000 log 2. Its figures are given here less 693.147.
  - The design has a column of ones, which the text does not mention.
  - The printed logarithmic grid stops at exp(-10), which leaves a small bias. Ours has one more cell, down to 0.
  - The first interval is 26 wide, not the 36 that the text says. Equation 14 has 2p for 2π.
  - The paper ran 100 replicates on the Laplace path, and 1000 on the others.
repetitions: 1000

target:
  use: logistic-regression
  data: { file: rischard-logistic.csv }
  prior: { sd: 3.1622776601683795 } # A variance of 10.
  reference:
    estimators: [{ use: importance, proposal: { use: laplace }, draws: 5000 }]
    repetitions: 10
  standIn:
    data: { simulate: { rows: 1000, columns: 6, coefficients: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] } }
estimators:
  - &scaling
    label: even grid
    use: unbiased-path-sampling
    path: covariate-scaling
    replicates: 1
    ladder: uniform
    pilots: 1000
    caution: 1
    slopePilots: 100
    centre: false
  - { <<: *scaling, label: logarithmic grid, ladder: logarithmic }
  - label: Laplace path
    use: unbiased-path-sampling
    path: laplace
    replicates: 1
    walk: { fit: maximum-likelihood, relativeScale: 0.3779644730092272 } # 1 / √7.
    temperatureProposal: uniform
    warmUp: 127
    iterations: 635
    pilots: 10
  - { label: importance, use: importance, proposal: { use: laplace }, draws: 100 }

profiles:
  quick:
    repetitions: 40
    estimators.even grid.pilots: 5
    estimators.even grid.slopePilots: 2
    estimators.logarithmic grid.pilots: 5
    estimators.logarithmic grid.slopePilots: 2

measures:
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  ownCost: { of: ownEvaluations, title: Evaluations without the pilots }

published:
  - table: Section 3.2.1
    measure: mean
    figures:
      - { estimator: even grid, repetitions: 1000, interval: [-630.147, -604.147], note: "Printed as [63, 89]." }
      - estimator: logarithmic grid
        repetitions: 1000
        interval: [-628.447, -618.447]
        note: Printed as [64.7, 74.7].
      - {
          estimator: Laplace path,
          repetitions: 100,
          interval: [-622.907, -622.887],
          note: "Printed as [70.24, 70.26].",
        }
      - { estimator: importance, value: -623, note: Printed as close to 70. }

claims:
  - { says: The Laplace path is unbiased., estimator: Laplace path, measure: bias, equals: 0 }
  - says: So is the scaling path, on either grid.
    estimator: [even grid, logarithmic grid]
    measure: bias
    equals: 0
    paperSettingsOnly: true
  - says: 100 replicates on the Laplace path give an interval 100 times narrower than 1000 on the logarithmic grid.
    estimator: Laplace path
    measure: standardDeviation
    below: { estimator: logarithmic grid, times: 0.00316 }
  - says: The logarithmic grid gives a narrower interval than the even one.
    estimator: logarithmic grid
    measure: standardDeviation
    below: { estimator: even grid }
    paperSettingsOnly: true

tables:
  - title: Error, meeting time and cost of one replicate
    estimator: [even grid, logarithmic grid, Laplace path]
    measure: [mean, bias, standardDeviation, meetingTime, ownCost]
    rows: estimator
    columns: measure
plots:
  - title: "Figure 3a: the root mean square slope on the even grid"
    estimator: even grid
    table: tuning
    repetition: 1
    vegaLite:
      mark: { type: line, point: true }
      encoding:
        x: &temperature { field: temperature, type: quantitative, title: Temperature }
        y: { field: height, type: quantitative, title: Root mean square slope }
  - title: "Figure 3b: the replicates on the even grid"
    estimator: even grid
    table: replicates
    vegaLite: &replicates
      mark: { type: circle, size: 12, opacity: 0.5 }
      encoding: { x: *temperature, y: { field: estimate, type: quantitative, title: Estimate of log Z } }
  - title: "Figure 3c: the replicates on the logarithmic grid"
    estimator: logarithmic grid
    table: replicates
    vegaLite: *replicates
