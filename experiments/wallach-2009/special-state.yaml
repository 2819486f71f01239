title: The Chib-style estimator's special state
description: >-
  Not a figure of the paper. Its estimator is unbiased from any special state, and it takes a local mode. Where a few topics
  overlap, a mode gives nearly all of a long document to one topic, and the posterior is far from there.
citation: Wallach, Murray, Salakhutdinov and Mimno (2009), Evaluation methods for topic models, ICML
repetitions: 20

sweep:
  topics:
    distinct: { words: [[0.98, 0.01, 0.01], [0.01, 0.98, 0.01], [0.01, 0.01, 0.98]] }
    overlapping: { words: [[0.6, 0.2, 0.2], [0.2, 0.6, 0.2], [0.2, 0.2, 0.6]] }
target:
  use: lda
  model: { given: { topics: $topics.words, concentrations: 1 } }
  documents: { simulate: { count: 3, length: 300 } }
estimators:
  - { use: chib-style, label: mode, draws: 1000, at: mode }
  - { use: chib-style, label: draw, draws: 1000, at: draw }

profiles:
  quick: { repetitions: 8 }

measures:
  biasPerDocument: { use: bias, quantity: logProbability, overCoordinates: mean, title: Bias of one run a document }

claims:
  - says: From a posterior draw the estimate is within half a nat a document of the exact truth.
    estimator: draw
    measure: biasPerDocument
    equals: 0
    tolerance: 0.5
  - says: From a mode it is over 1 nat a document too low where the topics overlap.
    estimator: mode
    measure: biasPerDocument
    at: { topics: overlapping }
    below: -1

tables:
  - {
      title: Error against the exact truth,
      measure: [biasPerDocument, rmse],
      rows: [topics, estimator],
      columns: measure,
    }
