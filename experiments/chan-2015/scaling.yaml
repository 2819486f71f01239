title: Does the reported error fall with the root of the draws?
description: >-
  The paper's diagnostic, on US inflation at g = 1. An estimator runs at two sizes, and the fall in its reported error is
  divided by the root of their ratio. An honest error gives about 1.
citation: Chan and Grant (2015), Pitfalls of estimating the marginal likelihood using the modified harmonic mean, Economics Letters 131
notes:
  - An error from ten batches is itself uncertain by a quarter, so one doubling cannot show that it is too small.
repetitions: 40

sweep:
  factor: [2, 200]
  likelihood:
    observed: { states: integrated, use: gelfand-dey }
    complete: { states: sampled, use: gelfand-dey-complete }
target:
  use: unobserved-components
  data: { file: us-cpi-inflation.csv, response: inflation }
  states: $likelihood.states
sampler: { use: exact, draws: 50000 }
estimators:
  - use: nse-scaling
    label: Gelfand-Dey
    factor: $factor
    estimator: { use: $likelihood.use, mass: 0.95, split: false, coordinates: original, batches: 10 }

profiles:
  quick: { repetitions: 5, sampler.draws: 20000 }

measures:
  scaling: { quantity: scaling, overRepetitions: median, title: Median scaling }
  scalingSpread: { use: standardDeviation, quantity: scaling, title: Its spread over runs }

claims:
  - says: On the observed data the reported error falls about as it should.
    estimator: Gelfand-Dey
    measure: scaling
    at: { likelihood: observed }
    above: 0.75
  - says: On the complete data, 200 times the draws bring under a quarter of the fall that is due.
    estimator: Gelfand-Dey
    measure: scaling
    at: { likelihood: complete, factor: 200 }
    below: 0.25

tables:
  - title: The diagnostic, and the reported error beside the true one
    measure: [scaling, scalingSpread, reportedError, rmse]
    rows: [likelihood, factor]
    columns: measure
