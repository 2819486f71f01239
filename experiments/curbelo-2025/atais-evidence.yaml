title: The evidence from ATAIS and ILIS, against quadrature
description: >-
  The paper defines these estimates but prints none. Its flat prior on θ and its fitted prior on Σ give no evidence that
  could enter a Bayes factor, so here θ is uniform on a box and Σ has an inverse Wishart prior. Σ then integrates out
  exactly, and the truth is a quadrature over the plane.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - The mixture of equation 28 stops at the present iteration. The final weights need the proposals of all of them.
  - Table 2 leaves out the divisor J N T of equation 51.
  - ILIS cites Chib and Jeliazkov's estimator for each Z(Σ), which is too high on a short chain. Our default, importance sampling, is unbiased.
repetitions: 200

target:
  use: rss-localisation
  sensors: [[0.5, 1], [3.5, 1], [2, 3]]
  prior: { box: [-10, 10] }
  noisePrior: { degrees: 5, scale: 2 }
  data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3] } }
estimators:
  - { use: atais-evidence, label: mixture }
  - { use: atais-evidence, label: own, denominator: own }
  - { use: atais-evidence, label: "mixture, coarse ridge", ridgeCycle: { least: 0.05 } }
  - { use: atais-evidence, label: "mixture, early draws discarded", discard: 0.3 }
  - { use: atais-evidence, label: "mixture, pruned", prune: true }
  - { use: atais, label: given Σ }
  - { use: ilis, label: ilis }
  - { use: ilis, label: "ilis, by chib-jeliazkov", estimator: { use: chib-jeliazkov } }
  - {
      use: ilis,
      label: "ilis, the paper's matrices",
      matrices: 10,
      estimator: { use: chib-jeliazkov },
      noiseProposal: { family: wishart, degrees: 4, scale: 3 },
    }

profiles:
  quick: { repetitions: 5 }

measures:
  ownCost: { of: ownEvaluations, title: Evaluations after the search }
  conditionalBias: { use: bias, quantity: logConditionalZ, title: Bias of log Z given Σ }

claims:
  - says: With mixture weights, log Z is within 0.05 of quadrature on average.
    estimator: mixture
    measure: bias
    equals: 0
    tolerance: 0.05
  - says: So is that of the first stage, given the best Σ.
    estimator: given Σ
    measure: conditionalBias
    equals: 0
    tolerance: 0.05
  - says: Mixture weights at least halve the standard deviation of log Z.
    estimator: mixture
    measure: standardDeviation
    below: { estimator: own, times: 0.5 }
  - says: The second stage never runs the forward model.
    estimator: mixture
    measure: ownCost
    below: 1
  - says: Pruning lowers log Z.
    estimator: "mixture, pruned"
    measure: bias
    below: { estimator: mixture }
  - says: With the paper's proposal for Σ, ILIS is more than 10 too low.
    estimator: "ilis, the paper's matrices"
    measure: bias
    below: -10
