title: Leave-one-out cross-validation of a logistic regression
description: >-
  Section 3.2.2. A repetition leaves out one random observation of 1000, and brings it back by scaling its predictors
  or by tempering its likelihood. The last two variants only draw meeting times, given all the data.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
notes:
  - The printed intervals are for the mean log predictive density, which is the negative of the criterion in equation 4.
  - Below equation 20, Z0 stands for its log.
repetitions: 1000

target:
  use: logistic-regression
  data: { file: rischard-logistic.csv }
  prior: { sd: 3.1622776601683795 } # A variance of 10.
  truth:
    predictiveLoss.1: { value: 0.6034, stdError: 0.0001 } # By importance sampling.
  standIn:
    data: { simulate: { rows: 1000, columns: 6, coefficients: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] } }
estimators:
  - { label: scaling, use: unbiased-cv, path: covariate-scaling, replicates: 1, warmUp: 8, iterations: 40, pilots: 1 }
  - label: tempering
    use: unbiased-cv
    replicates: 1
    walk: &walk { fit: maximum-likelihood, relativeScale: 0.3779644730092272 } # 1 / √7.
    warmUp: 135
    iterations: 675
    pilots: 1
  - &meeting { label: Pólya-Gamma meetings, use: unbiased-mcmc, replicates: 1, warmUp: 0, iterations: 0, pilots: 1 }
  - { <<: *meeting, label: walk meetings, walk: *walk }

profiles:
  quick: { repetitions: 60 }

measures:
  logPredictive: { quantity: predictiveLoss.1, factor: -1, title: Mean log predictive density }
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  slowMeeting: { quantity: meetingTime, overRepetitions: { quantile: 0.99 }, title: 99% quantile of meeting times }

published:
  - table: Section 3.2.2
    repetitions: 1000
    figures:
      - { estimator: scaling, measure: logPredictive, interval: [-0.62, -0.56] }
      - { estimator: tempering, measure: logPredictive, interval: [-0.60, -0.56] }
      - { estimator: Pólya-Gamma meetings, measure: slowMeeting, value: 8 }
      - { estimator: walk meetings, measure: slowMeeting, value: 135 }

claims:
  - says: Both paths are unbiased.
    estimator: [scaling, tempering]
    measure: mean
    quantity: predictiveLoss.1
    equals: 0.6034 # The truth, which the stand-in lacks.
    paperSettingsOnly: true

tables:
  - { title: The criterion, estimator: [scaling, tempering], measure: logPredictive, rows: estimator, columns: measure }
  - { title: Meeting times, measure: [meetingTime, slowMeeting], rows: estimator, columns: measure }
plots:
  - title: "Figure 4a: the replicates, by scaling"
    estimator: scaling
    table: replicates
    vegaLite: &histogram
      mark: bar
      encoding:
        x: { field: estimate, type: quantitative, bin: { maxbins: 40 }, title: Predictive loss }
        y: { aggregate: count, title: Replicates }
  - { title: "Figure 4b: the replicates, by tempering", estimator: tempering, table: replicates, vegaLite: *histogram }
