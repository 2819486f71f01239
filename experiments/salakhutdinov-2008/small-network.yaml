title: The bound of a deep belief network that can be enumerated
description: >-
  Not in the paper. With ten units in the first hidden layer, both the bound and log Z are sums that can be done, so the
  estimator of Table 2 and its error can be judged.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
repetitions: 100

target:
  use: dbn
  layers:
    - train: { hidden: 10, updates: 1000, momentum: 0.5 }
    - train: { hidden: 30, updates: 1000, momentum: 0.5 }
  data: { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: dbn-bound, label: Bound, schedule: { use: linear, intervals: 100 } }

profiles:
  quick: { repetitions: 20 }

claims:
  - says: The estimate of the bound is unbiased, to within Monte Carlo error.
    estimator: Bound
    measure: bias
    quantity: [testBound, trainingBound]
    equals: 0

tables:
  - title: The bounds and log Z
    measure: [truth, bias, standardDeviation, reportedError, coverage]
    quantity: [testBound, trainingBound, logZ]
    rows: [quantity]
    columns: [measure]
