title: Unbiased path sampling between two normals
description: >-
  Section 3.1.1. The ends are N(0, 1) and N(4, 1), with equal masses. After the first pilots, each temperature's start
  and steps are fitted to its own distribution. A repetition is one replicate.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
notes:
  - >-
    The text slides the normal along, but the printed interval has the width of the geometric path. Both pass through
    the same distributions, and both are run.
repetitions: 5000

target: { use: gaussian-shift, shift: 4 }
estimators:
  - &paper
    label: geometric
    use: unbiased-path-sampling
    path: geometric
    replicates: 1
    walk: { coupling: maximal, start: { mean: -1, covariance: 4 }, relativeScale: 1 }
    refit: true
    ladder: uniform
    pilots: 100
    caution: 1
    slopePilots: 100
    centre: false
  - { <<: *paper, label: sliding, path: own }

profiles:
  quick: { repetitions: 600, estimators.geometric.slopePilots: 20, estimators.sliding.slopePilots: 20 }

measures:
  meetingTime: { quantity: meetingTime, title: Mean meeting time }

published:
  - table: Section 3.1.1
    repetitions: 5000
    figures:
      - { estimator: geometric, measure: mean, interval: [-0.11, 0.12] }
      - { measure: truth, value: 0 }

claims:
  - { says: Both paths are unbiased., estimator: [geometric, sliding], measure: bias, equals: 0 }
  - says: The geometric path has the deviation that the printed interval implies, 4.15, to within a fifth.
    estimator: geometric
    measure: standardDeviation
    equals: 4.15
    relativeTolerance: 0.2
  - says: The path in the text has under half of it.
    estimator: sliding
    measure: standardDeviation
    below: 2.07

tables:
  - title: Error and meeting time of one replicate
    measure: [bias, standardDeviation, meetingTime]
    rows: estimator
    columns: measure
plots:
  - title: "Figure 1a: meeting times of the pilots"
    note: The slow meeting time is their 99% quantile.
    estimator: geometric
    table: tuning
    repetition: 1
    vegaLite:
      transform: [{ fold: [meanMeetingTime, slowMeetingTime] }]
      mark: { type: line, point: true }
      encoding:
        x: &temperature { field: temperature, type: quantitative, title: Temperature }
        y: { field: value, type: quantitative, title: Meeting time }
        strokeDash: { field: key, type: nominal, title: null }
  - title: "Figure 1b: the root mean square slope, which sets the proposal"
    estimator: geometric
    table: tuning
    repetition: 1
    vegaLite:
      mark: { type: line, point: true }
      encoding: { x: *temperature, y: { field: height, type: quantitative, title: Root mean square slope } }
  - title: "Figure 1c: the replicates"
    estimator: geometric
    table: replicates
    vegaLite:
      mark: { type: circle, size: 12, opacity: 0.5 }
      encoding: { x: *temperature, y: { field: estimate, type: quantitative, title: Estimate of log Z } }
