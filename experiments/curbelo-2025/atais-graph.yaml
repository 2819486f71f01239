title: ATAIS recovers a graph from the noise of ten signals
description: >-
  Section 7.6. Two nodes are joined where the estimated precision is over 0.3 in size. The paper does not print its
  precision matrix or its observations, so this is a chain of ten nodes with 200 observations on (0, 5].
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - The second signal is read as 2 θ3 sin(-θ2 τ), and the threshold as one on the absolute precision.
  - The paper's effective sample size lacks a square on the weights.
repetitions: 500

target:
  use: graph-ten-nodes
  prior: flat
  noisePrior: flat
  data:
    simulate:
      rows: 200
      parameters: [0.5, 2, 5, 3]
      redraw: true
      precision:
        - [1.2, 0.5, 0, 0, 0, 0, 0, 0, 0, 0]
        - [0.5, 1.2, 0.5, 0, 0, 0, 0, 0, 0, 0]
        - [0, 0.5, 1.2, 0.5, 0, 0, 0, 0, 0, 0]
        - [0, 0, 0.5, 1.2, 0.5, 0, 0, 0, 0, 0]
        - [0, 0, 0, 0.5, 1.2, 0.5, 0, 0, 0, 0]
        - [0, 0, 0, 0, 0.5, 1.2, 0.5, 0, 0, 0]
        - [0, 0, 0, 0, 0, 0.5, 1.2, 0.5, 0, 0]
        - [0, 0, 0, 0, 0, 0, 0.5, 1.2, 0.5, 0]
        - [0, 0, 0, 0, 0, 0, 0, 0.5, 1.2, 0.5]
        - [0, 0, 0, 0, 0, 0, 0, 0, 0.5, 1.2]
estimators:
  - {
      use: atais,
      label: atais,
      drawsEach: 20000,
      iterations: 10,
      ridgeCycle: { least: 0.05 },
      denominator: own,
      prune: true,
      noiseLosses: true,
    }

profiles:
  quick: { repetitions: 5, estimators.atais.drawsEach: 1000 }

measures:
  maeTheta: { use: meanAbsoluteError, quantity: parameters, overCoordinates: mean, title: MAE of θ }
  exactGraphs: { quantity: exactGraph, factor: 100, title: Graphs recovered exactly (%) }
  wrongEdges: { quantity: wrongEdges, title: Wrong edges }
  effectiveShare: { quantity: effectiveShare, title: Effective share of the draws }

published:
  - table: Section 7.6
    repetitions: 500
    estimator: atais
    notComparable: The paper does not give the precision matrix, the number of observations or their times.
    figures:
      - { along: { measure: [exactGraphs, maeTheta, effectiveShare] }, values: [69.7, 0.01, 0.10] }

tables:
  - {
      title: Recovery,
      measure: [exactGraphs, wrongEdges, maeTheta, effectiveShare],
      rows: [measure],
      columns: [estimator],
    }
