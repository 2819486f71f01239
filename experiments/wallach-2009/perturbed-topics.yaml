title: Sensitivity to a perturbation of the topics
description: >-
  The left of figure 3. Each of 50 topics is mixed with a random one, and documents from the intact model are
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
  perturb: { topics: $share }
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
  - says: Sampling from the prior understates the loss, compared with left-to-right.
    estimator: IS-PT
    measure: change
    at: { share: [0.25, 0.5, 0.75], completion: false }
    above: { estimator: LR }
  - says: So does estimated theta, which scores half the words.
    estimator: ET
    measure: change
    at: { share: [0.25, 0.5, 0.75], completion: true }
    above: { estimator: LR, at: { completion: false } }

tables:
  - { title: Change from the intact model, measure: change, rows: [completion, estimator], columns: share }
plots:
  - { title: Figure 3, measure: change, x: share }
