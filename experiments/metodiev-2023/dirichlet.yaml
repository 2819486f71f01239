title: THAMES on the simplex, with and without the support correction
description: >-
  Figure 10. Each repetition has 400 fresh rows of 150 multinomial trials in d + 1 categories, a flat prior and 10,000
  exact posterior draws. The generating probabilities are equal, or are one draw from the prior for each d.
citation: Metodiev, Perrot-Dockès, Ouadah, Irons and Raftery (2023), Easily computed marginal likelihoods from posterior simulation using the THAMES estimator, preprint
notes:
  - The paper's drawn probabilities are not given. How far an ellipsoid leaves the simplex depends on the smallest of them.
  - >-
    The paper advises 100 points for the correction, and reports one of 0.007. The least that 100 points can give, zero
    aside, is 0.010. There are 2,000 here.
  - The paper works on the first d probabilities. The variant "stick breaking" is the default here, and needs no correction.
repetitions: 50

sweep:
  probabilities: [prior, uniform]
  dimension: [1, 20, 50, 100]
target:
  use: dirichlet-multinomial
  data: { simulate: { rows: 400, trials: 150, dimension: $dimension, probabilities: $probabilities, redraw: true } }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: thames, label: uncorrected, coordinates: original }
  - { use: thames, label: corrected, coordinates: original, supportCorrection: 2000 }
  - { use: thames, label: stick breaking }

profiles:
  quick: { repetitions: 20, sweep.dimension: [1, 20, 50] }

measures:
  supportCorrection:
    quantity: logSupportShare
    transform: absolute
    overRepetitions: max
    title: Largest correction

published:
  - table: Section 4.3.1
    estimator: corrected
    measure: supportCorrection
    repetitions: 50
    figures:
      - at: { probabilities: prior, dimension: 50 }
        value: 0.007
        notComparable: It depends on the probabilities that the paper drew and does not give.
      - at: { probabilities: uniform }
        along: { dimension: [1, 20, 50, 100] }
        values: [0.0000, 0.0000, 0.0000, 0.0000]
        note: Printed as 0. It is read to four places, so that a single point outside the simplex would count.

claims:
  - says: With equal probabilities THAMES is unbiased at every dimension, even without the correction.
    estimator: uncorrected
    measure: bias
    at: { probabilities: uniform }
    equals: 0
  - says: With drawn probabilities, the correction and stick breaking each leave it unbiased.
    estimator: [corrected, stick breaking]
    measure: bias
    at: { probabilities: prior }
    equals: 0
  - says: With drawn probabilities the correction hardly matters, so THAMES is unbiased without it.
    estimator: uncorrected
    measure: bias
    at: { probabilities: prior, dimension: 100 }
    equals: 0
    expect: refuted
    note: This depends on the draw. It fails for the one made here at d = 100, and may well have held for the paper's.
  - says: The error grows with the dimension.
    estimator: corrected
    measure: standardDeviation
    at: { dimension: 50 }
    above: { at: { dimension: 1 } }

tables:
  - title: Error of log Z
    measure: [bias, standardDeviation]
    rows: [probabilities, dimension]
    columns: [estimator, measure]
  - title: The largest support correction
    estimator: corrected
    measure: supportCorrection
    rows: probabilities
    columns: dimension

plots:
  - { title: "Figure 10: the mean error of log Z", measure: bias, x: dimension }
