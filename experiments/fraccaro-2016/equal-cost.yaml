title: Adaptive and fixed particle sets at equal cost
description: >-
  The classifier of Figure 2 on its first 200 images, where enough repetitions can be afforded to compare spreads. Adaptive
  resample-move with 100 particles is set against the fixed form with as many, with four times as many, and with no moves.
citation: Fraccaro, Paquet and Winther (2016), An adaptive resample-move algorithm for estimating normalizing constants
notes:
  - The paper has no such table. Section 4.2 makes these comparisons in words, on all 767 images.
  - The sampler without moves has enough particles to take more than ARM's time, though it costs fewer evaluations.
repetitions: 60

target:
  use: gaussian-process-classification
  data: { file: usps-3v5.csv, classes: [1, -1], rows: { first: 200 } }
  logLength: 4.85
  logAmplitude: 5.1
  standIn:
    data: { file: digits-8x8.csv, response: digit, classes: [3, 5], rows: { first: 200 } }
    logLength: 6.24
estimators:
  - { use: resample-move, label: RM, particles: 100, sweeps: 1, threshold: 0.9, order: given }
  - {
      use: adaptive-resample-move,
      label: ARM,
      particles: 100,
      sweeps: 1,
      threshold: 0.9,
      order: given,
      extraBatches: 50,
    }
  - { use: resample-move, label: RM 400, particles: 400, sweeps: 1, threshold: 0.9, order: given }
  - { use: smc-no-move, label: No moves, particles: 5000, threshold: 0.9, order: given }
  - { use: ep, label: EP }
  - { use: ep-corrected, label: EP corrected }
versus: RM

profiles:
  quick:
    repetitions: 10
    target.data.rows.first: 25
    target.standIn.data.rows.first: 25

measures:
  logMeanZ: { scale: natural, transformResult: log, title: Log of the mean of Z }
  growth: { quantity: growth, title: Particles over R }
  equalSplit: { quantity: equalSplitVariance, title: Equal split }
  bestSplit: { quantity: bestSplitVariance, title: Best split }

claims:
  - says: With the same R, ARM varies less than RM.
    estimator: ARM
    measure: standardDeviation
    below: { estimator: RM }
  - says: ARM varies less than RM at about the same cost.
    estimator: ARM
    measure: standardDeviation
    below: { estimator: RM 400 }
    paperSettingsOnly: true
  - says: Without moves, log Z varies over twice as much as ARM's.
    estimator: No moves
    measure: standardDeviation
    above: { estimator: ARM, times: 2 }
    paperSettingsOnly: true
  - says: Corrected EP is within 0.25 of the unbiased estimate.
    estimator: RM 400
    measure: logMeanZ
    equals: { estimator: EP corrected, measure: mean }
    tolerance: 0.25
    paperSettingsOnly: true

tables:
  - title: log Z, and its cost
    measure: [logMeanZ, mean, standardDeviation, growth, evaluations, seconds]
    rows: [estimator]
    columns: [measure]
  - title: The variance of log Z, and what theorem 1 gives for as many exact draws
    estimator: [RM, RM 400]
    measure: [variance, equalSplit, bestSplit]
    rows: [estimator]
    columns: [measure]
