title: Mixtures of Bernoullis on the same digits
description: >-
  Section 5.1. A mixture's probabilities are exact, so it is a yardstick for the RBMs. The paper does not say how its
  mixtures were fitted; these have 20 steps of EM.
citation: Salakhutdinov and Murray (2008), On the quantitative analysis of deep belief networks, ICML
notes:
  - The target only supplies the digits. Its machine is never trained.
  - The quick profile has the bundled 8 x 8 digits.
repetitions: 1

sweep:
  components: &components [10, 100, 500]
target:
  use: rbm
  machine: { train: { hidden: 500 } }
  data: { file: mnist-binary-7k.csv, packed: bits, test: test }
  standIn:
    data: &digits { file: digits-8x8.csv, ignore: [digit], brightest: 16, holdOutEvery: 6 }
estimators:
  - { use: bernoulli-mixture, label: Mixture, components: $components }

profiles:
  quick: { sweep.components: [10, 100], target.data: *digits }

published:
  - table: Section 5.1
    estimator: Mixture
    measure: mean
    quantity: mixtureTestLogProbability
    notComparable: The paper fitted to ten times the digits, by a method that it does not give.
    figures:
      - { along: { components: *components }, values: [-168.95, -142.63, -137.64] }

tables:
  - title: Mean log probability of the digits
    measure: mean
    quantity: [mixtureTestLogProbability, mixtureTrainingLogProbability]
    rows: [components]
    columns: [quantity]
