title: The posterior of Goodwin's oscillator
description: >-
  Posterior means of a1, a2, alpha, k1 and k2 in the loop of 3 species, from one Metropolis chain and from one population
  of chains. The single chain reports whichever mode it fell into. After figures 6 and 7.
citation: >-
  Calderhead and Girolami (2009), Estimating Bayes factors via thermodynamic integration and population MCMC,
  Computational Statistics and Data Analysis 53
notes:
  - >-
    The paper draws the marginals of one run on data that it does not give. We show how their means vary between runs,
    on data simulated from 3, 1, 0.5, 2 and 0.2. The data identify only a2 times the tenth power of k2, not a2 itself.

repetitions: 30
target:
  use: goodwin
  data: { simulate: { rows: 120, parameters: [3, 1, 0.5, 2, 0.2] } }
  presample: 40
estimators:
  - label: single chain
    use: mc
    sampler: { use: metropolis, start: prior, chains: 1, draws: 1000, thin: 10, acceptance: 0.35, warmUp: 10000 }
  - label: population
    use: mc
    sampler: { use: population, chains: 1, draws: 1000, thin: 10, acceptance: 0.35, warmUp: 10000 }
versus: single chain
profiles:
  quick:
    repetitions: 8
    estimators.0.sampler.thin: 1
    estimators.1.sampler.thin: 1
    estimators.0.sampler.warmUp: 4000
    estimators.1.sampler.warmUp: 4000

claims:
  - says: The population's mean of alpha is within 0.02 of the generating 0.5.
    estimator: population
    measure: mean
    quantity: mean[3]
    equals: 0.5
    tolerance: 0.02
    paperSettingsOnly: true
  - says: It varies between runs less than a hundredth as much as that of a single chain.
    estimator: population
    measure: variance
    quantity: mean[3]
    below: { estimator: single chain, times: 0.01 }
    paperSettingsOnly: true

tables:
  - title: Posterior means over the runs
    measure: [mean, standardDeviation]
    quantity: mean
    rows: [coordinate]
    columns: [estimator, measure]
plots:
  - { title: Posterior mean of each parameter, measure: mean, quantity: mean, x: coordinate }
