title: Where the proposals of GRAMIS end, on two Gaussians
description: Figure 1. Fifty proposals start about the mode at (6, 4), far from that at (-5, -5), and move 20 times.
citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Gradient-based adaptive importance samplers, Journal of the Franklin Institute"
notes:
  - The paper gives neither the first covariance nor the rate of decay. The identity and 1% are used.
  - The mode at (6, 4) has a curvature of 25, on which a plain step of 0.1 is unstable. It throws those proposals to the other mode.
repetitions: 100

target:
  use: gaussian-mixture
  components:
    - { mean: [-5, -5], covariance: 0.25 }
    - { mean: [6, 4], covariance: [[0.52, 0.48], [0.48, 0.52]] }
estimators:
  - &common
    use: gramis
    label: decaying repulsion
    iterations: 20
    warmUp: 10
    scale: 1
    start: { box: [1, 6] }
    repulsion: 0.5
    repulsionLimit: none
    table: true
  - { <<: *common, label: constant repulsion, repulsionLeft: 1 }
  - { <<: *common, label: no repulsion, repulsion: 0 }
  - { <<: *common, label: plain gradient, repulsion: 0, precondition: false, backtracking: false }

profiles:
  quick: { repetitions: 10 }

measures:
  evidence: { quantity: logZ, scale: natural, title: Mean of Z }
  evidenceMse: { use: mse, quantity: logZ, scale: natural, title: MSE of Z }

claims:
  - says: Without repulsion, GRAMIS finds one mode of the two.
    estimator: no repulsion
    measure: evidence
    equals: 0.5
    tolerance: 0.05
  - says: With decaying repulsion it finds both.
    estimator: decaying repulsion
    measure: evidence
    equals: 1
    tolerance: 0.05
  - says: Decay gives a lower MSE of Z than a constant repulsion.
    estimator: decaying repulsion
    measure: evidenceMse
    below: { estimator: constant repulsion }

plots:
  - &panel
    title: "Figure 1a: plain gradient"
    note: One run's last centres, with ellipses of one standard deviation, as far as they lie within the frame.
    estimator: plain gradient
    table: proposals
    repetition: 1
    vegaLite:
      transform:
        - { calculate: "sequence(0, 25)", as: step }
        - { flatten: [step] }
        - { calculate: datum.step * PI / 12, as: angle }
        - { calculate: datum.mean1 + datum.sd1 * cos(datum.angle), as: x }
        - { calculate: datum.mean2 + datum.sd2 * cos(datum.angle - acos(datum.correlation)), as: y }
      layer:
        - mark: { type: line, strokeWidth: 0.6, clip: true }
          encoding:
            x: { field: x, type: quantitative, title: x1, scale: { domain: [-10, 10] } }
            y: { field: y, type: quantitative, title: x2, scale: { domain: [-10, 10] } }
            detail: { field: proposal }
            order: { field: step }
        - transform: [{ filter: datum.step == 0 }]
          mark: { type: circle, size: 12, color: firebrick, clip: true }
          encoding:
            x: { field: mean1, type: quantitative }
            y: { field: mean2, type: quantitative }
  - { <<: *panel, title: "Figure 1b: no repulsion", estimator: no repulsion }
  - { <<: *panel, title: "Figure 1c: constant repulsion", estimator: constant repulsion }
  - { <<: *panel, title: "Figure 1d: decaying repulsion", estimator: decaying repulsion }
