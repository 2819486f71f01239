title: Meeting times at the start of the Laplace path
description: >-
  Section 3.2.1. At temperature 0 the chains start from the seven-dimensional normal that they aim at, with steps of a
  seventh of its covariance. No linear map changes their meeting time, so a standard normal serves for any data.
citation: Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants with applications to Bayesian cross-validation, preprint
repetitions: 1000

target: { use: gaussian, mean: [0, 0, 0, 0, 0, 0, 0] }
estimators:
  - &paper
    label: reflection
    use: unbiased-mcmc
    walk: { relativeScale: 0.3779644730092272 } # 1 / √7.
    replicates: 1
    warmUp: 0
    iterations: 0
    pilots: 1
  - { <<: *paper, label: maximal, walk: { relativeScale: 0.3779644730092272, coupling: maximal } }

profiles:
  quick: { repetitions: 120 }

measures:
  meetingTime: { quantity: meetingTime, title: Mean meeting time }
  slowMeeting: { quantity: meetingTime, overRepetitions: { quantile: 0.99 }, title: 99% quantile of meeting times }

published:
  - table: Section 3.2.1
    figures: [{ estimator: reflection, measure: slowMeeting, value: 127 }]

claims:
  - says: Reflected proposals meet sooner than independent ones.
    estimator: reflection
    measure: meetingTime
    below: { estimator: maximal }

tables:
  - { title: Meeting times, measure: [meetingTime, slowMeeting], rows: estimator, columns: measure }
