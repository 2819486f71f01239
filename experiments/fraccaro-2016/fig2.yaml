title: Evidence of a Gaussian-process classifier, against time
description: >-
  Figure 2. The data are 767 USPS threes and fives, under a prior so wide and so correlated that the posterior is nearly a
  normal cut to an orthant. Resample-move adds one image a step. The annealers start from the prior or, if starred, from
  the normal that expectation propagation fits.
citation: Fraccaro, Paquet and Winther (2016), An adaptive resample-move algorithm for estimating normalizing constants
notes:
  - >-
    Our 767 images are another half of the same 1,540, in another order. The order must be random: with the classes
    sorted, resample-move is far too low.
  - >-
    The paper gives neither the runs in one annealed estimate, nor the mass matrix, nor the smallest temperature. We take
    one run and a unit mass. The temperatures grow geometrically from about 1e-4 if starred, and 1e-8 if not.
  - >-
    The Riemannian sampler is only cited. Our metric is minus the Hessian of the tempered log density. A proposal is
    rejected if its implicit equations are not solved, and to halve the cost no step is solved backwards as well.
    Without that check the moves do not quite preserve their target, so Z is biased. At the paper's step the chain from
    the prior stalls above a temperature of 0.1, and its log Z is far too low.
  - >-
    Section 2 calls the estimate of log Z unbiased. It is that of Z which is, and only with a fixed number of particles.
    Annealing is unbiased for Z too, so it is not expected to converge from above as it does in the paper.
  - >-
    Algorithm 2 resamples below 0.7 R and section 4.2 below 0.9 R. Here a step grows below the first, and resamples below
    the second.
  - >-
    The constants of equations 9 and 10 need -(N/2) log 2π. The first equality of equation 3 lacks the ratio of two
    normalising constants, and appendix A.2 has μₙ for μᵢ.
  - The largest settings take days. The quick profile has the first 20 images, and far less effort.
repetitions: 80

sweep:
  effort:
    first: { particles: 100, hmc: 1000, fromPrior: 500, fromEp: 25 }
    second: { particles: 1000, hmc: 2000, fromPrior: 1000, fromEp: 50 }
    third: { particles: 10000, hmc: 5000, fromPrior: 2000, fromEp: 100 }
    fourth: { particles: 100000, hmc: 10000, fromPrior: 2000, fromEp: 500 }
    fifth: { particles: 100000, hmc: 10000, fromPrior: 2000, fromEp: 1000 }
    sixth: { particles: 100000, hmc: 10000, fromPrior: 2000, fromEp: 2000 }
target:
  use: gaussian-process-classification
  data: { file: usps-3v5.csv, classes: [1, -1] }
  logLength: 4.85
  logAmplitude: 5.1
  standIn:
    data: { file: digits-8x8.csv, response: digit, classes: [3, 5] }
    logLength: 6.24 # Four times as long, for a quarter of the pixels on eight times the scale.
estimators:
  - use: resample-move
    label: RM
    particles: $effort.particles
    sweeps: 1
    threshold: 0.9
    order: given
    when: &four { effort: [first, second, third, fourth] }
  - use: adaptive-resample-move
    label: ARM
    particles: $effort.particles
    sweeps: 1
    threshold: 0.9
    order: given
    extraBatches: 50
    when: *four
  - use: ais-hmc
    label: HMC*
    particles: 1
    start: ep
    schedule: { use: exponential, rate: 9.2, intervals: $effort.hmc }
    massMatrix: unit
    stepSize: 0.02
    leapfrogSteps: 200
    when: *four
  - use: ais-rmhmc
    label: RMHMC
    particles: 1
    start: prior
    schedule: { use: exponential, rate: 18.4, intervals: $effort.fromPrior }
    stepSize: 0.1
    checkReversal: false
    when: { effort: [first, second, third] }
  - use: ais-rmhmc
    label: RMHMC*
    particles: 1
    start: ep
    schedule: { use: exponential, rate: 9.2, intervals: $effort.fromEp }
    stepSize: 0.1
    checkReversal: false
  - { use: ep, label: EP }
  - { use: ep-corrected, label: EP corrected }

profiles:
  quick:
    repetitions: 5
    sweep.effort:
      first: { particles: 100, hmc: 20, fromPrior: 15, fromEp: 5 }
      second: { particles: 400, hmc: 40, fromPrior: 30, fromEp: 10 }
    target.data.rows: { first: 20 }
    target.standIn.data.rows: { first: 20 }

measures:
  logMeanZ: { scale: natural, transformResult: log, title: Log of the mean of Z }
  growth: { quantity: growth, title: Particles over R }
  acceptance: { quantity: acceptance }
  unsolved: { quantity: unsolved, title: Unsolved proposals }

published:
  - table: Section 4.2
    repetitions: 80
    at: { effort: first }
    notComparable: The authors' half of the images and its order are not given.
    figures:
      - { estimator: RM, measure: mean, value: -110.2, standardDeviation: 20.9 }
  - table: Section 3
    repetitions: 80
    at: { effort: first }
    notComparable: The authors' images and order are not given, nor the R for which this rough figure holds.
    figures:
      - { estimator: ARM, measure: growth, value: 1.5 }

claims:
  - says: With the same R of 100, ARM varies less than RM.
    estimator: ARM
    at: { effort: first }
    measure: standardDeviation
    below: { estimator: RM }
  - says: ARM uses about 1.5 R particles a step.
    estimator: ARM
    at: { effort: first }
    measure: growth
    equals: 1.5
    tolerance: 0.5
    expect: refuted
    paperSettingsOnly: true
    note: More particles measure a step's efficiency better but do not raise it, so a hard step tends to take all 50 batches.
  - says: With 100 particles, RM's log Z is below that of corrected EP.
    estimator: RM
    at: { effort: first }
    measure: mean
    below: { estimator: EP corrected }
    paperSettingsOnly: true
  - says: RM's log Z rises from 100 particles to 1,000.
    estimator: RM
    at: { effort: [first, second] }
    measure: mean
    increasesAlong: effort
    paperSettingsOnly: true

tables:
  - title: log Z, and its cost
    measure: [logMeanZ, mean, standardDeviation, growth, seconds]
    rows: [estimator, effort]
    columns: [measure]
  - title: The Hamiltonian proposals
    estimator: [HMC*, RMHMC, RMHMC*]
    measure: acceptance
    rows: [estimator]
    columns: [effort]
  - title: Riemannian proposals whose implicit equations were not solved
    estimator: [RMHMC, RMHMC*]
    measure: unsolved
    rows: [estimator]
    columns: [effort]
plots:
  - title: Log of the mean of Z, against time
    estimator: &sampled [RM, ARM, HMC*, RMHMC, RMHMC*]
    measure: logMeanZ
    x: { measure: seconds }
    logX: true
  - title: Standard deviation of log Z, against time
    estimator: *sampled
    measure: standardDeviation
    x: { measure: seconds }
    logX: true
    logY: true
