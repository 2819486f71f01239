title: The evidence of Goodwin's oscillator
description: >-
  Loops of 3 and 5 species, each fitted to data from both. Independent chains at each temperature stick in local modes
  of these ridged posteriors; chains that trade states between temperatures do not. Tables 10 and 11.
citation: >-
  Calderhead and Girolami (2009), Estimating Bayes factors via thermodynamic integration and population MCMC,
  Computational Statistics and Data Analysis 53
notes:
  - >-
    The paper gives neither the generating parameters nor the times, so only the contrast between the samplers can carry
    over. Our parameters were chosen to oscillate, which draws from the prior often do not.
  - The captions call the second figure of each entry a standard error. It is a variance.
  - >-
    The paper's ratio for a local move leaves out the prior, and ours includes it. Its crossover is not defined; ours is
    the one-point move of Liang and Wong (2001). Exchanges alternate between even and odd neighbours, and all chains move
    on the logs of the parameters.
  - >-
    The population warms up for the paper's 40,000 steps, and again if R-hat is not yet under 1.1. The independent chains
    get its 10,000 steps and no such test, which chains in different modes would fail.
  - >-
    The truth is the mean of ten importance samplers, each fitted to its own population, so its standard error takes in
    any disagreement between them. The population falls 2 to 4 short of it, because ten intervals are coarse.

repetitions: 10
sweep:
  data: # by the number of species: a1, a2, alpha, k1, ...
    3: [3, 1, 0.5, 2, 0.2]
    5: [3, 1, 0.5, 2, 0.5, 0.5, 0.5]
  model: [3, 5]
target:
  use: goodwin
  species: $model
  data: { simulate: { rows: 120, parameters: $data } }
  presample: 40
  reference:
    estimators: [{ use: importance, draws: 50000 }]
    sampler: { use: population, chains: 2, draws: 4000, thin: 2, warmUp: 6000 }
    repetitions: 10
estimators:
  - label: independent
    use: thermodynamic
    intervals: 10
    sampler: { use: metropolis, start: prior, chains: 3, draws: 1000, thin: 10, acceptance: 0.35, warmUp: 10000 }
  - label: population
    use: thermodynamic-population
    intervals: 10
    sampler: { chains: 3, draws: 1000, thin: 10, acceptance: 0.35, warmUp: 40000, until: { rHat: 1.1 } }
versus: independent
profiles:
  quick:
    repetitions: 5
    target.reference: null
    estimators.independent.sampler: { use: metropolis, start: prior, chains: 2, draws: 1000, warmUp: 1500 }
    estimators.population.sampler: { chains: 2, draws: 1000, warmUp: 3000 }

comparisons:
  - { along: model, models: [3, 5], generating: { axis: data } }
  - { along: model, models: [3, 5], generating: { axis: data }, against: 5, name: reversed }

published:
  - table: Table 10
    repetitions: 10
    estimator: independent
    along: { measure: [mean, variance] }
    notComparable: &simulated The paper gives neither its data nor the parameters and times behind them.
    figures:
      - { at: { data: 3, model: 3 }, values: [-586, 22715] }
      - { at: { data: 5, model: 3 }, values: [-1623, 40710] }
      - { at: { data: 3, model: 5 }, values: [-782, 116869] }
      - { at: { data: 5, model: 5 }, values: [-600, 891103] }
      - { at: { data: 3, model: 3 }, quantity: logBayesFactor.reversed, values: [195, 205745] }
      - { at: { data: 5, model: 5 }, quantity: logBayesFactor, values: [1022, 802184] }
  - table: Table 11
    repetitions: 10
    estimator: population
    along: { measure: [mean, variance] }
    notComparable: *simulated
    figures:
      - { at: { data: 3, model: 3 }, values: [-426, 31] }
      - { at: { data: 5, model: 3 }, values: [-1432, 37] }
      - { at: { data: 3, model: 5 }, values: [-536, 67] }
      - { at: { data: 5, model: 5 }, values: [-190, 47] }
      - { at: { data: 3, model: 3 }, quantity: logBayesFactor.reversed, values: [110, 93] }
      - { at: { data: 5, model: 5 }, quantity: logBayesFactor, values: [1242, 117] }

claims:
  - says: The population has under a hundredth of the variance of independent chains, in all four cells.
    estimator: population
    measure: variance
    below: { estimator: independent, times: 0.01 }
    paperSettingsOnly: true
  - says: The population favours the loop of 3 species decisively on that loop's data.
    estimator: population
    measure: mean
    quantity: logBayesFactor.reversed
    at: { data: 3, model: 3 }
    above: 4.6
  - says: The population favours the loop of 5 species decisively on that loop's data.
    estimator: population
    measure: mean
    quantity: logBayesFactor
    at: { data: 5, model: 5 }
    above: 4.6

tables:
  - title: Mean and variance of log Z (tables 10 and 11)
    measure: [mean, variance]
    rows: [data, model]
    columns: [estimator, measure]
  - title: Log Bayes factor of 5 species against 3 (tables 10 and 11)
    measure: [mean, variance]
    quantity: logBayesFactor
    at: { model: 5 }
    rows: [data]
    columns: [estimator, measure]
plots:
  - { title: Variance of log Z, measure: variance, x: model, logY: true }
