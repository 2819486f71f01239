title: Unbiased path sampling into a double well
description: >-
  Section 3.1.2. A repetition is one replicate: one random temperature, and one pair of coupled chains. Each is very
  noisy, but their mean tends to log Z itself. The pilots run once, and show as shared cost.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
notes:
  - The tenth in the printed potential must multiply all four terms. On the first alone, log Z would be -46.7 and not -6.9.
  - The text couples the proposals maximally, with independent residuals. Reflection is run beside it.
repetitions: 1000

target: double-well
estimators:
  - &paper
    label: maximal
    use: unbiased-path-sampling
    path: geometric
    replicates: 1
    walk: { coupling: maximal, start: &start { mean: -2, covariance: 1 }, stepCovariance: 2 }
    ladder: uniform
    pilots: 1000
    caution: 2
    slopePilots: 100
    centre: false
  - { <<: *paper, label: reflection, walk: { coupling: reflection, start: *start, stepCovariance: 2 } }

profiles:
  quick:
    repetitions: 120
    estimators.maximal.pilots: 100
    estimators.maximal.slopePilots: 5
    estimators.reflection.pilots: 100
    estimators.reflection.slopePilots: 5

measures:
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  longestMeeting: { quantity: meetingTime, overRepetitions: max, title: Longest meeting time }
  meetingNearPrior: { quantity: meetingTime, filter: { quantity: temperature, below: 0.1 } }
  meetingNearWells: { quantity: meetingTime, filter: { quantity: temperature, above: 0.9 } }
  ownCost: { of: ownEvaluations, title: Evaluations without the pilots }

published:
  - table: Section 3.1.2
    repetitions: 1000
    figures:
      - { estimator: maximal, measure: mean, interval: [-7.55, -6.37] }
      - { measure: truth, value: -6.9 }

claims:
  - { says: The replicates are unbiased for log Z., estimator: [maximal, reflection], measure: bias, equals: 0 }
  - says: The interval is within a factor 1.5 of the printed width, which implies a deviation of 9.5.
    estimator: [maximal, reflection]
    measure: standardDeviation
    above: 6.35
    below: 14.3
    paperSettingsOnly: true
  - says: Chains take over three times as long to meet in the last tenth of the path as in the first.
    estimator: [maximal, reflection]
    measure: meetingNearWells
    above: { measure: meetingNearPrior, times: 3 }
    paperSettingsOnly: true

tables:
  - title: Error, meeting times and cost of one replicate
    measure: [mean, bias, standardDeviation, meetingTime, longestMeeting, ownCost]
    rows: estimator
    columns: measure
plots:
  - title: "Figure 2a: meeting times of the pilots"
    note: The lines are their mean and their 99% quantile.
    estimator: maximal
    table: tuning
    repetition: 1
    vegaLite:
      transform: [{ fold: [meanMeetingTime, slowMeetingTime] }]
      mark: { type: line, point: true }
      encoding:
        x: &temperature { field: temperature, type: quantitative, title: Temperature }
        y: { field: value, type: quantitative, title: Meeting time }
        detail: { field: key }
  - title: "Figure 2b: the root mean square slope, which sets the proposal"
    estimator: maximal
    table: tuning
    repetition: 1
    vegaLite:
      mark: { type: line, point: true }
      encoding: { x: *temperature, y: { field: height, type: quantitative, title: Root mean square slope } }
  - title: "Figure 2c: the replicates"
    estimator: maximal
    table: replicates
    vegaLite:
      mark: { type: circle, size: 12, opacity: 0.5 }
      encoding: { x: *temperature, y: { field: estimate, type: quantitative, title: Estimate of log Z } }
