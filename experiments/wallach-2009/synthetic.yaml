title: Held-out probability of synthetic documents
description: >-
  The synthetic half of figure 1. Models of 3 and 50 topics are trained on computer-science abstracts, and each writes the
  documents that are then scored. With 3 topics the truth is exact, which the paper did not have.
citation: Wallach, Murray, Salakhutdinov and Mimno (2009), Evaluation methods for topic models, ICML
repetitions: 10
notes:
  - The paper's estimates are in figures only, and its fitted models are not available. Only orderings can be compared.
  - CS is Chib-style, LR left-to-right, HM the harmonic mean and AIS annealed importance sampling. IS-PT draws the proportions from the prior, IS-PZW each topic given its word, and IS-IP uses iterated pseudocounts. A 2 doubles the work.
  - The paper's measure averages each document's probability over the runs, and sums the logs. Its error bars are bootstrapped; ours use the delta method. Both are too short where one run dominates.
  - Equation 24 must condition on the special state strictly before each token. Equation 11 is iterated before any draw, as the cost in table 1 implies.
  - The paper gives neither its temperatures nor its number of iterations. We use equal steps, and ten.
  - CS draw and HM short are not in the paper. The first takes a posterior draw as its special state, in place of a mode.

sweep:
  set:
    three: { topics: 3, length: 500 }
    fifty: { topics: 50, length: 200 }
target:
  use: lda
  corpus: { file: cora-abstracts.csv }
  model: { train: { topics: $set.topics, sweeps: 200 } }
  documents: { simulate: { count: 50, length: $set.length } }
  standIn: { corpus: { simulate: {} } }
estimators:
  - { use: topic-annealed-is, label: AIS, particles: 1, schedule: { use: linear, intervals: 10000 } }
  - { use: topic-harmonic-mean, label: HM, warmUp: 50000, draws: 50000 }
  - { use: topic-harmonic-mean, label: HM short, warmUp: 2000, draws: 2000 }
  - { use: chib-style, label: CS 1, draws: 1000, at: mode }
  - { use: chib-style, label: CS 2, draws: 2000, at: mode }
  - { use: chib-style, label: CS draw, draws: 1000, at: draw }
  - { use: left-to-right, label: LR 1, sweeps: 2000 }
  - { use: left-to-right, label: LR 2, sweeps: 4000 }
  - { use: is-iterated-pseudocounts, label: IS-IP 1, draws: 2000 }
  - { use: is-iterated-pseudocounts, label: IS-IP 2, draws: 4000 }
  - { use: topic-prior-mc, label: IS-PT 1, draws: 2000 }
  - { use: topic-prior-mc, label: IS-PT 2, draws: 4000 }
  - { use: is-token-proposal, label: IS-PZW 1, draws: 2000 }
  - { use: is-token-proposal, label: IS-PZW 2, draws: 4000 }

profiles:
  quick:
    repetitions: 5
    target.documents.simulate.count: 1
    target.model.train.sweeps: 30
    estimators.AIS.schedule.intervals: 1000
    estimators.HM.warmUp: 500
    estimators.HM.draws: 500
    estimators.CS 1.draws: 200
    estimators.CS 2.draws: 400
    estimators.CS draw.draws: 200
    estimators.LR 1.sweeps: 400
    estimators.LR 2.sweeps: 800
    estimators.IS-IP 1.draws: 400
    estimators.IS-IP 2.draws: 800
    estimators.IS-PT 1.draws: 400
    estimators.IS-PT 2.draws: 800
    estimators.IS-PZW 1.draws: 400
    estimators.IS-PZW 2.draws: 800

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
  secondsPerDocument: { use: seconds, factor: 0.02, title: Seconds a document of the fifty }

published:
  - table: Table 2
    estimator: LR 1
    measure: mean
    along: { set: [three, fifty] }
    figures:
      - {
          quantity: vocabulary,
          values: [9242, 9242],
          notComparable: The paper's collection of abstracts is not available.,
        }
      - { quantity: meanLength, values: [500, 200], note: A setting and not a result. }
  - table: Table 1
    at: { set: fifty }
    measure: secondsPerDocument
    notComparable: Timed on a 1,000 MHz Opteron.
    figures:
      - { estimator: CS 1, value: 3.2 }
      - { estimator: LR 1, value: 3.2 }

claims:
  - says: With 3 topics the harmonic mean is over 50 nats a document above the exact truth.
    estimator: [HM, HM short]
    measure: biasPerDocument
    at: { set: three }
    above: 50
  - says: With 50 topics it is over 50 nats a document above the Chib-style estimate.
    estimator: [HM, HM short]
    measure: perDocument
    at: { set: fifty }
    above: { estimator: CS 2, plus: 50 }
  - says: With 50 topics, iterated pseudocounts are the best of the simple importance samplers.
    estimator: IS-IP 1
    measure: mean
    at: { set: fifty }
    above: { estimator: [IS-PT 1, IS-PZW 1] }
  - says: They still fall short of the Chib-style estimator.
    estimator: IS-IP 1
    measure: mean
    at: { set: fifty }
    below: { estimator: CS 1 }
  - says: With 50 topics the Chib-style and left-to-right estimates agree within 1 nat a document.
    estimator: CS 1
    measure: perDocument
    at: { set: fifty }
    equals: { estimator: LR 1 }
    tolerance: 1
  - says: With 3 topics, sampling the proportions from the prior is within 1 nat a document of the truth.
    estimator: IS-PT 1
    measure: biasPerDocument
    at: { set: three }
    equals: 0
    tolerance: 1

tables:
  - { title: Log probability of the documents, measure: [total, spread], rows: estimator, columns: [set, measure] }
  - title: Error against the exact truth, with 3 topics
    measure: [totalError, biasPerDocument, seconds]
    at: { set: three }
    rows: estimator
    columns: measure
plots:
  - {
      title: "Figure 1, 3 topics: every method",
      measure: totalError,
      at: { set: three },
      estimator: [AIS, HM, CS 1, LR 1, IS-IP 1, IS-PT 1, IS-PZW 1],
      x: estimator,
    }
  - {
      title: "Figure 1, 3 topics: the closest",
      measure: totalError,
      at: { set: three },
      estimator: [AIS, CS 1, CS 2, CS draw, LR 1, LR 2, IS-IP 1],
      x: estimator,
    }
  - {
      title: "Figure 1, 50 topics: every method",
      measure: total,
      at: { set: fifty },
      estimator: [AIS, HM, CS 1, LR 1, IS-IP 1, IS-PT 1, IS-PZW 1],
      x: estimator,
    }
  - {
      title: "Figure 1, 50 topics: the closest",
      measure: total,
      at: { set: fifty },
      estimator: [AIS, CS 1, CS 2, CS draw, LR 1, LR 2, IS-IP 1],
      x: estimator,
    }
