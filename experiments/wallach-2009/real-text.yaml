title: Held-out probability of real documents
description: >-
  The other half of figure 1: 50 held-out documents under 200 topics, with no truth. The paper's corpora are replaced by
  2,000 newsgroup posts, by the Cora abstracts for PubMed, and by the Brown corpus for the New York Times.
citation: Wallach, Murray, Salakhutdinov and Mimno (2009), Evaluation methods for topic models, ICML
repetitions: 10
notes:
  - The labels are those of the experiment on synthetic documents.
  - The vocabulary size of the New York Times in table 2, about fifty thousand, was not legible in our copy and is left out.

sweep:
  corpus:
    newsgroups: { file: newsgroups-2k.csv }
    abstracts: { file: cora-abstracts.csv }
    brown: { brown: { length: 230 } }
target:
  use: lda
  corpus: $corpus
  model: { train: { topics: 200, sweeps: 200 } }
  documents: { test: 50 }
  standIn: { corpus: { simulate: {} } }
estimators:
  - { use: topic-annealed-is, label: AIS, particles: 1, schedule: { use: linear, intervals: 10000 } }
  - { use: topic-harmonic-mean, label: HM, warmUp: 50000, draws: 50000 }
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
    target.documents.test: 1
    sweep.corpus.brown.brown.length: 40
    target.model.train: { topics: 20, sweeps: 20 }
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
  spread:
    { use: standardDeviation, quantity: logProbability, overCoordinates: mean, title: Deviation of one run a document }

published:
  - table: Table 2
    estimator: LR 1
    measure: mean
    along: { corpus: [newsgroups, abstracts, brown] }
    notComparable: The paper's corpora are not available as it prepared them, and our lengths are of the held-out documents.
    figures:
      - { quantity: vocabulary, values: [22695, 30262, null] }
      - { quantity: meanLength, values: [120.4, 101.8, 230.6] }

claims:
  - says: The harmonic mean is above every other estimate.
    estimator: HM
    measure: mean
    above: { estimator: [AIS, CS 2, LR 2, IS-IP 2, IS-PT 2, IS-PZW 2] }
  - says: On real text the simple importance samplers fall short of the Chib-style estimator.
    estimator: [IS-IP 1, IS-PT 1, IS-PZW 1]
    measure: mean
    at: { corpus: [newsgroups, abstracts] }
    below: { estimator: CS 1 }
    paperSettingsOnly: true
  - says: On real text left-to-right gives more than the Chib-style estimator.
    estimator: LR 1
    measure: total
    at: { corpus: [newsgroups, abstracts] }
    above: { estimator: CS 1 }
    paperSettingsOnly: true

tables:
  - { title: Log probability of the documents, measure: [total, spread], rows: estimator, columns: [corpus, measure] }
plots:
  - {
      title: "Figure 1, newsgroups: every method",
      measure: total,
      at: { corpus: newsgroups },
      estimator: [AIS, HM, CS 1, LR 1, IS-IP 1, IS-PT 1, IS-PZW 1],
      x: estimator,
    }
  - {
      title: "Figure 1, newsgroups: the closest",
      measure: total,
      at: { corpus: newsgroups },
      estimator: [AIS, CS 1, CS 2, CS draw, LR 1, LR 2],
      x: estimator,
    }
  - {
      title: "Figure 1, abstracts: every method",
      measure: total,
      at: { corpus: abstracts },
      estimator: [AIS, HM, CS 1, LR 1, IS-IP 1, IS-PT 1, IS-PZW 1],
      x: estimator,
    }
  - {
      title: "Figure 1, abstracts: the closest",
      measure: total,
      at: { corpus: abstracts },
      estimator: [AIS, CS 1, CS 2, CS draw, LR 1, LR 2],
      x: estimator,
    }
  - {
      title: "Figure 1, Brown: every method",
      measure: total,
      at: { corpus: brown },
      estimator: [AIS, HM, CS 1, LR 1, IS-IP 1, IS-PT 1, IS-PZW 1],
      x: estimator,
    }
  - {
      title: "Figure 1, Brown: the closest",
      measure: total,
      at: { corpus: brown },
      estimator: [AIS, CS 1, CS 2, CS draw, LR 1, LR 2],
      x: estimator,
    }
