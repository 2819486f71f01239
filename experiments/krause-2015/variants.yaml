title: The weightings that the paper only discusses
description: >-
  All seven estimators on one machine that CD-1 trained on Bars and Stripes. The paper proposes leave-one-out, hidden and
  mixture weights in sections 3.2 and 3.4, and runs none of them.
citation: "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence: does consistency help with RBM training?"
notes:
  - The variance of leave-one-out weights rests on rare batches in which one weight dominates, so its error is only a guide.
repetitions: 20

target:
  use: rbm
  machine: { train: { hidden: 16, updates: 10000, rate: 0.1, batch: 32 } }
  data: { simulate: { pattern: bars-and-stripes } }
  exactGradient: true
estimators:
  - { use: gradient-error, label: cd, method: cd, batch: 32, iterations: 2000 }
  - { use: gradient-error, label: pcd, method: pcd, batch: 32, iterations: 2000 }
  - { use: gradient-error, label: parallel-tempering, method: parallel-tempering, batch: 32, iterations: 2000 }
  - { use: gradient-error, label: pop-cd, method: pop-cd, batch: 32, iterations: 2000 }
  - { use: gradient-error, label: pop-cd-loo, method: pop-cd-loo, batch: 32, iterations: 2000 }
  - { use: gradient-error, label: pop-cd-hidden, method: pop-cd-hidden, batch: 32, iterations: 2000 }
  - { use: gradient-error, label: pop-cd-mixture, method: pop-cd-mixture, batch: 32, iterations: 2000 }

profiles:
  quick:
    repetitions: 5
    estimators.cd.iterations: 100
    estimators.pcd.iterations: 100
    estimators.parallel-tempering.iterations: 100
    estimators.pop-cd.iterations: 100
    estimators.pop-cd-loo.iterations: 100
    estimators.pop-cd-hidden.iterations: 100
    estimators.pop-cd-mixture.iterations: 100

measures:
  squaredBias: { quantity: squaredBias, title: Squared bias }
  gradientVariance: { quantity: gradientVariance, title: Variance }

claims:
  - says: Leaving one weight out raises the variance.
    estimator: pop-cd-loo
    measure: gradientVariance
    above: { estimator: pop-cd }
    paperSettingsOnly: true
  - says: The hidden and the mixture weights also have less bias than CD.
    estimator: [pop-cd-hidden, pop-cd-mixture]
    measure: squaredBias
    below: { estimator: cd }

tables:
  - title: Variance and squared bias of the gradient, per parameter
    measure: [gradientVariance, squaredBias, evaluations]
    rows: [estimator]
    columns: [measure]
