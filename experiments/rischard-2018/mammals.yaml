title: Cross-validation on random halves of the mammals data
description: >-
  Section 3.3.1: log brain weight against log body weight, under the prior 1 / variance. A repetition trains on a random
  31 of the 62 species, and scores the others with coupled Gibbs samplers.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
notes:
  - Equation 24 calls σ a variance, where σ² is meant.
repetitions: 1000

target:
  use: flat-regression
  data: { file: mammals.csv, response: log_brain, predictors: [log_body] }
  truth: # Each split has a closed form. These are its means over 200,000 splits.
    predictiveLoss.31: { value: 33.966, stdError: 0.007 }
    squaredError.31: { value: 32.954, stdError: 0.003 }
estimators:
  - &paper { use: unbiased-cv, label: log score, heldOut: 31, replicates: 1, warmUp: 10, iterations: 25 }
  - { <<: *paper, label: squared error, loss: squaredError }

measures:
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  longestMeeting: { quantity: meetingTime, overRepetitions: max, title: Longest meeting time }
  slowMeeting: { quantity: meetingTime, overRepetitions: { quantile: 0.99 }, title: 99% quantile of meeting times }

published:
  - table: Section 3.3.1
    repetitions: 1000
    measure: mean
    figures:
      - { estimator: squared error, interval: [32.79, 33.03] }
      - { estimator: log score, value: 33.97, standardError: 0.1 }

claims:
  - { says: Both scores are unbiased., estimator: [log score, squared error], measure: bias, equals: 0 }
  - says: The squared error's interval is within a factor 1.5 of the printed width, which implies a deviation of 1.94.
    estimator: squared error
    measure: standardDeviation
    above: 1.29
    below: 2.9
  - says: So is the log score's, for which that is 3.16.
    estimator: log score
    measure: standardDeviation
    above: 2.11
    below: 4.74
  - { says: The chains meet in under 10 steps., estimator: [log score, squared error], measure: slowMeeting, below: 10 }

tables:
  - title: The scores and the meeting times
    measure: [mean, bias, standardDeviation, meetingTime, longestMeeting]
    rows: estimator
    columns: measure
