title: Document completion
description: >-
  Figure 2: the probability of each document's second half, given its first. The truth is exact with 3 topics. The corpora
  are those of the experiments on whole documents.
citation: Wallach, Murray, Salakhutdinov and Mimno (2009), Evaluation methods for topic models, ICML
repetitions: 10
notes:
  - ET is the estimated-theta method, LR left-to-right and AIS annealed importance sampling.
  - Section 5.2 tempers both halves, which counts the first twice. Only the second is tempered here, as in algorithm 4.
  - ET tends to another quantity than the probability of the completion, and may lie on either side of it.

sweep:
  set:
    three: { corpus: { file: cora-abstracts.csv }, topics: 3, documents: { simulate: { count: 50, length: 500 } } }
    fifty: { corpus: { file: cora-abstracts.csv }, topics: 50, documents: { simulate: { count: 50, length: 200 } } }
    newsgroups: { corpus: { file: newsgroups-2k.csv }, topics: 200, documents: { test: 50 } }
    abstracts: { corpus: { file: cora-abstracts.csv }, topics: 200, documents: { test: 50 } }
target:
  use: lda
  corpus: $set.corpus
  model: { train: { topics: $set.topics, sweeps: 200 } }
  documents: $set.documents
  completion: true
  standIn: { corpus: { simulate: {} } }
estimators:
  - { use: topic-annealed-is, label: AIS, particles: 1, warmUp: 500, schedule: { use: linear, intervals: 1500 } }
  - { use: left-to-right, label: LR, sweeps: 4000 }
  - { use: estimated-theta, label: ET, warmUp: 5000, draws: 20000 }

profiles:
  quick:
    repetitions: 5
    target.model.train.sweeps: 30
    sweep.set.three.documents.simulate.count: 2
    sweep.set.fifty.documents.simulate.count: 2
    sweep.set.newsgroups: null
    sweep.set.abstracts: null
    estimators.ET.warmUp: 500
    estimators.ET.draws: 2000

measures:
  total:
    {
      quantity: logProbability,
      scale: natural,
      transformResult: log,
      overCoordinates: sum,
      title: Sum of log mean probabilities,
    }
  perDocument:
    {
      quantity: logProbability,
      scale: natural,
      transformResult: log,
      overCoordinates: mean,
      title: Log mean probability a document,
    }
  totalError:
    { quantity: logProbability, scale: relative, transformResult: log, overCoordinates: sum, title: Error of that sum }
  biasPerDocument: { use: bias, quantity: logProbability, overCoordinates: mean, title: Bias of one run a document }
  spread:
    { use: standardDeviation, quantity: logProbability, overCoordinates: mean, title: Deviation of one run a document }

claims:
  - says: With many topics, estimated theta falls short of annealed importance sampling.
    estimator: ET
    measure: total
    at: { set: [fifty, newsgroups, abstracts] }
    below: { estimator: AIS }
    paperSettingsOnly: true
  - says: Left-to-right comes within 1 nat a document of annealed importance sampling.
    estimator: LR
    measure: perDocument
    equals: { estimator: AIS }
    tolerance: 1
  - says: With 3 topics it is within 1 nat a document of the exact truth.
    estimator: LR
    measure: biasPerDocument
    at: { set: three }
    equals: 0
    tolerance: 1

tables:
  - { title: Log probability of the second halves, measure: [total, spread], rows: [set, estimator], columns: measure }
  - title: Error against the exact truth, with 3 topics
    measure: [totalError, biasPerDocument]
    at: { set: three }
    rows: estimator
    columns: measure
plots:
  - { title: "Figure 2, 3 topics", measure: totalError, at: { set: three }, x: estimator }
  - { title: "Figure 2, 50 topics", measure: total, at: { set: fifty }, x: estimator }
  - { title: "Figure 2, newsgroups", measure: total, at: { set: newsgroups }, x: estimator }
  - { title: "Figure 2, abstracts", measure: total, at: { set: abstracts }, x: estimator }
