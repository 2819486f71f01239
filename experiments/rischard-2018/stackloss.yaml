title: Leave-one-out cross-validation on the stack loss data
description: >-
  Section 3.3.2: a linear model under the prior 1 / variance, on which importance sampling from the full posterior can
  have infinite variance. A repetition leaves out one random day, and brings it back by tempering.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
repetitions: 10000

target:
  use: flat-regression
  data: { file: stackloss.csv, response: stack_loss }
estimators:
  - { use: unbiased-cv, label: tempering, replicates: 1, warmUp: 10, iterations: 25 }

profiles:
  quick: { repetitions: 2000 }

measures:
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  longestMeeting: { quantity: meetingTime, overRepetitions: max, title: Longest meeting time }
  slowMeeting: { quantity: meetingTime, overRepetitions: { quantile: 0.99 }, title: 99% quantile of meeting times }

published:
  - table: Section 3.3.2
    repetitions: 10000
    figures: [{ estimator: tempering, measure: mean, interval: [2.78, 2.82] }]

claims:
  - { says: The criterion is unbiased., estimator: tempering, measure: bias, equals: 0 }
  - says: The interval is within a factor 1.5 of the printed width, which implies a deviation of 1.02.
    estimator: tempering
    measure: standardDeviation
    above: 0.68
    below: 1.53
  - { says: The chains meet in under 10 steps., estimator: tempering, measure: slowMeeting, below: 10 }

tables:
  - title: The criterion and the meeting times
    measure: [mean, bias, standardDeviation, meetingTime, longestMeeting]
    rows: estimator
    columns: measure
plots:
  - title: "Figure 6b: the replicates by the row left out"
    table: replicates
    vegaLite:
      mark: { type: boxplot, extent: min-max, size: 10 }
      encoding:
        x: { field: row, type: quantitative, title: Row left out }
        y: { field: estimate, type: quantitative, title: Predictive loss }
