title: Sensitivity to a perturbation of the prior's mean
description: >-
  The right of figure 3. The mean of the prior over 50 topics is mixed with a random one, and documents from the intact model are
  scored again. A method that misjudges the change would misjudge a comparison of models.
citation: Wallach, Murray, Salakhutdinov and Mimno (2009), Evaluation methods for topic models, ICML
repetitions: 10
notes:
  - The paper does not say how it drew the random parameters. Ours are flat Dirichlet draws.
  - ET scores only the second halves. So LR halves, which the paper does not show, scores the same words.
  - The change is the mean over runs of the log ratio, summed over the documents.

sweep:
  share: [0, 0.25, 0.5, 0.75]
  completion: [false, true]
target:
  use: lda
  corpus: { file: cora-abstracts.csv }
  model: { train: { topics: 50, sweeps: 200 } }
  documents: { simulate: { count: 50, length: 200 } }
  perturb: { base: $share }
  completion: $completion
  standIn: { corpus: { simulate: {} } }
estimators:
  - { use: left-to-right, label: LR, sweeps: 2000, when: { completion: [false] } }
  - { use: topic-prior-mc, label: IS-PT, draws: 2000, when: { completion: [false] } }
  - { use: left-to-right, label: LR halves, sweeps: 2000, when: { completion: [true] } }
  - { use: estimated-theta, label: ET, warmUp: 5000, draws: 20000, when: { completion: [true] } }

profiles:
  quick:
    repetitions: 5
    target.model.train.sweeps: 30
    target.documents.simulate.count: 2
    estimators.LR.sweeps: 300
    estimators.LR halves.sweeps: 300
    estimators.IS-PT.draws: 300
    estimators.ET.warmUp: 100
    estimators.ET.draws: 400

measures:
  change: { use: bias, errorFrom: { at: { share: 0 } }, title: Change in log probability }

claims:
  - says: Sampling from the prior loses more than estimated theta does.
    estimator: IS-PT
    measure: change
    at: { share: 0.75, completion: false }
    below: { estimator: ET, at: { completion: true } }
    paperSettingsOnly: true

tables:
  - { title: Change from the intact model, measure: change, rows: [completion, estimator], columns: share }
plots:
  - { title: Figure 3, measure: change, x: share }
