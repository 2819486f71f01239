title: Leave-one-out cross-validation on the leukaemia data
description: >-
  Section 3.2.3: a logistic regression of surviving 50 weeks. A repetition leaves out one random patient, and brings
  them back by scaling their predictors. One patient lived long with a very high cell count.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
notes:
  - The data have 33 patients, not 31. The model has no intercept, and a prior variance of 10; the text gives neither.
  - The printed interval is for the mean log predictive density, which is the negative of the criterion in equation 4.
repetitions: 10000

target:
  use: logistic-regression
  data: { file: leukemia-feigl-zelen.csv, response: survived, predictors: [wbc_thousands, ag] }
  intercept: false
  prior: { sd: 3.1622776601683795 }
  truth:
    predictiveLoss.1: { value: 0.70819, stdError: 0.00001 } # By quadrature in the plane.
estimators:
  - {
      use: unbiased-cv,
      label: scaling,
      path: covariate-scaling,
      replicates: 1,
      warmUp: 100,
      iterations: 500,
      pilots: 1,
    }

profiles:
  quick: { repetitions: 200 }

measures:
  logPredictive: { factor: -1, title: Mean log predictive density }
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  longestMeeting: { quantity: meetingTime, overRepetitions: max, title: Longest meeting time }
  varianceBefore: { use: variance, filter: { quantity: row, below: 17 } }
  varianceAfter: { use: variance, filter: { quantity: row, above: 17 } }

published:
  - table: Section 3.2.3
    repetitions: 10000
    figures: [{ estimator: scaling, measure: logPredictive, interval: [-0.72, -0.66] }]

claims:
  - { says: The criterion is unbiased., estimator: scaling, measure: bias, equals: 0, paperSettingsOnly: true }
  - says: The interval is within a factor 1.5 of the printed width, which implies a deviation of 1.53.
    estimator: scaling
    measure: standardDeviation
    above: 1.02
    below: 2.3
    paperSettingsOnly: true
  - says: Row 17 gives most of the variance. The rows on either side of it have under half.
    estimator: scaling
    measure: [varianceBefore, varianceAfter]
    below: { measure: variance, times: 0.5 }
    paperSettingsOnly: true

tables:
  - title: The criterion and the meeting times
    measure: [logPredictive, bias, standardDeviation, meetingTime, longestMeeting]
    rows: estimator
    columns: measure
plots:
  - title: "Figure 5a: meeting times by the row left out"
    table: replicates
    vegaLite:
      mark: &boxes { type: boxplot, extent: min-max, size: 6 }
      encoding:
        x: &row { field: row, type: quantitative, title: Row left out, scale: { domain: [0, 34], nice: false } }
        y: { field: meetingTime, type: quantitative, title: Meeting time }
  - title: "Figure 5b: the replicates by the row left out"
    table: replicates
    vegaLite:
      mark: *boxes
      encoding: { x: *row, y: { field: estimate, type: quantitative, title: Predictive loss } }
  - title: "Figure 5c: all the replicates"
    table: replicates
    vegaLite:
      mark: bar
      encoding:
        x: { field: estimate, type: quantitative, bin: { maxbins: 60 }, title: Predictive loss }
        y: { aggregate: count, title: Replicates, scale: { type: sqrt } }
