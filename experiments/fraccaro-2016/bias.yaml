title: The bias of a particle set that grows
description: >-
  A machine with 30 visible and 12 hidden units, whose Z is enumerated. Resample-move is unbiased for Z. The adaptive form
  adds particles when it sees uneven weights, and so waters down the large weights on which that unbiasedness rests.
citation: Fraccaro, Paquet and Winther (2016), An adaptive resample-move algorithm for estimating normalizing constants
notes:
  - The paper has no such experiment. It calls the estimate of log Z unbiased, which is true of neither form.
repetitions: 1000

sweep:
  particles: [20, 80]
target: { use: rbm, machine: { tiny: { visible: 30, hidden: 12 } } }
estimators:
  - { use: resample-move, label: RM, particles: $particles, sweeps: 1, order: given }
  - { use: adaptive-resample-move, label: ARM, particles: $particles, sweeps: 1, order: given }

profiles:
  quick: { repetitions: 300, sweep.particles: [20] }

measures:
  relativeBias: { use: bias, scale: relative, title: Relative bias of Z }
  logMeanZ: { scale: natural, transformResult: log, title: Log of the mean of Z }
  growth: { quantity: growth, title: Particles over R }

claims:
  - { says: Resample-move is unbiased for Z., estimator: RM, measure: relativeBias, equals: 0 }
  - says: With 20 particles, the adaptive form underestimates Z.
    estimator: ARM
    at: { particles: 20 }
    measure: relativeBias
    below: 0
  - says: Its bias shrinks with more particles.
    estimator: ARM
    at: { particles: [20, 80] }
    measure: relativeBias
    increasesAlong: particles
  - says: The estimate of log Z is unbiased.
    estimator: [RM, ARM]
    measure: bias
    equals: 0
    expect: refuted

tables:
  - title: The mean of Z and of log Z
    measure: [truth, logMeanZ, relativeBias, bias, standardDeviation, growth]
    rows: [particles, estimator]
    columns: [measure]
