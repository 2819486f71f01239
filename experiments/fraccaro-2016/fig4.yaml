title: Partition functions of RBMs, one pixel at a time
description: >-
  Figure 4. The machines have 784 visible and 500 hidden units, and the pixels join in order of falling variance. CD25 is
  the machine of Salakhutdinov and Murray (2008), for which annealing gives 451.28. The other is trained here by PCD.
citation: Fraccaro, Paquet and Winther (2016), An adaptive resample-move algorithm for estimating normalizing constants
notes:
  - The paper prints no number for this figure, and quotes its annealing results from Grosse, Maddison and Salakhutdinov (2013).
  - >-
    The paper's PCD weights are not at hand, so ours are trained on 6,000 of the 60,000 digits. The same digits order the
    pixels and seed the fresh chains. The paper does not say how the machines on the moment path are fitted.
  - >-
    As printed, algorithm 2 empties the pool before it adds a batch. Proposition 1 keeps the first batch, and so do we.
  - >-
    Section 3.2 has R ⌊w⌋ where it means ⌊R w⌋. It also counts one more copy of each split particle than it gives weight
    to. We make ⌊R w⌋ copies.
  - ARM-reseed has 10,000 particles at the most on both machines, where the paper stops at 6,000 on that of PCD.
  - The quick profile trains small machines on the bundled 8 x 8 digits, whose Z is enumerated.
repetitions: 50

sweep:
  model:
    cd25:
      machine: { file: rbm-mnist-cd25-500.csv }
      standIn: &smallCd { train: { hidden: 16, sweeps: 25, updates: 300, momentum: 0.9 } }
      warmUp: 1500
    pcd:
      machine: { train: { hidden: 500, method: pcd, rate: 0.01, updates: 30000, weightDecay: 0.0002 } }
      standIn: &smallPcd { train: { hidden: 16, method: pcd, updates: 300, momentum: 0.9 } }
      warmUp: 3000
  effort:
    small: { particles: 100, fixed: 100 }
    medium: { particles: 1000, fixed: 1000 }
    large: { particles: 10000, fixed: 12000 }
target:
  use: rbm
  machine: $model.machine
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  standIn:
    machine: $model.standIn
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16 }
estimators:
  - { use: resample-move, label: RM, particles: $effort.fixed, sweeps: 10 }
  - { use: adaptive-resample-move, label: ARM, particles: $effort.particles, sweeps: 10 }
  - { use: arm-anticipate, label: ARM-anticipate, particles: $effort.particles, sweeps: 10 }
  - use: arm-reseed
    label: ARM-reseed
    particles: $effort.particles
    sweeps: 10
    warmUp: $model.warmUp
  - use: rbm-ais
    label: AIS, geometric
    particles: 5000
    schedule: { use: linear, intervals: 100000 }
    when: { effort: large }
  - use: rbm-ais-moments
    label: AIS, moments
    particles: 5000
    schedule: { use: linear, intervals: 10000 }
    moments: { chains: 1000, warmUp: 1000, sweeps: 10000 }
    training: { updates: 10000, rate: 0.01, momentum: 0 }
    when: { effort: large }

profiles:
  quick:
    repetitions: 5
    sweep.model:
      cd25: { machine: *smallCd, standIn: *smallCd, warmUp: 20 }
      pcd: { machine: *smallPcd, standIn: *smallPcd, warmUp: 40 }
    sweep.effort: { small: { particles: 10, fixed: 10 }, large: { particles: 40, fixed: 48 } }
    target.data: *digits
    estimators.ARM-reseed.fewestChains: 10
    estimators.4.particles: 40
    estimators.4.schedule.intervals: 200
    estimators.5.particles: 40
    estimators.5.schedule.intervals: 20
    estimators.5.moments: { chains: 50, warmUp: 50, sweeps: 100 }
    estimators.5.training: { chains: 30, updates: 100 }

measures:
  growth: { quantity: growth, title: Particles over R }

claims:
  - says: With 100 particles, ARM is within 1 of the 451.28 that annealing gives on CD25.
    estimator: ARM
    at: { model: cd25, effort: small }
    measure: mean
    equals: 451.28
    tolerance: 1
    paperSettingsOnly: true
  - says: With the most particles, ARM varies less than RM does with a fifth more.
    estimator: ARM
    at: { effort: large }
    measure: standardDeviation
    below: { estimator: RM }
    paperSettingsOnly: true
  - says: ARM-anticipate varies less than ARM.
    estimator: ARM-anticipate
    measure: standardDeviation
    below: { estimator: ARM }
    paperSettingsOnly: true
  - says: On the PCD machine, fresh chains make ARM vary less at 1,000 particles.
    estimator: ARM-reseed
    at: { model: pcd, effort: medium }
    measure: standardDeviation
    below: { estimator: ARM }
    paperSettingsOnly: true

tables:
  - title: log Z, and its cost
    measure: [mean, standardDeviation, growth, seconds]
    rows: [effort, estimator]
    columns: [measure]
plots:
  - { title: log Z against time, measure: mean, x: { measure: seconds }, logX: true, at: { model: cd25 } }
  - { title: The same on the PCD machine, measure: mean, x: { measure: seconds }, logX: true, at: { model: pcd } }
