title: Where the proposals of GRAMIS end, on the banana
description: Figure 2. Fifty proposals move 100 times in two dimensions, under a constant repulsion G.
citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Gradient-based adaptive importance samplers, Journal of the Franklin Institute"
repetitions: 10

target: { use: banana, curvature: 3 }
estimators:
  - &common
    use: gramis
    label: G=0.02
    iterations: 100
    warmUp: 50
    scale: 1
    start: { box: [-4, 4] }
    repulsion: 0.02
    repulsionLeft: 1
    repulsionLimit: none
    table: true
  - { <<: *common, label: G=0.01, repulsion: 0.01 }
  - { <<: *common, label: G=0.005, repulsion: 0.005 }
  - { <<: *common, label: G=0.001, repulsion: 0.001 }
  - { <<: *common, label: G=0.0001, repulsion: 0.0001 }
  - { <<: *common, label: G=0, repulsion: 0 }

profiles:
  quick: { repetitions: 1 }

plots:
  - &panel
    title: "Figure 2: G = 0.02"
    note: One run's last centres, with ellipses of one standard deviation, as far as they lie within the frame.
    estimator: G=0.02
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
            x: { field: x, type: quantitative, title: x1, scale: { domain: [-4, 4] } }
            y: { field: y, type: quantitative, title: x2, scale: { domain: [-20, 6] } }
            detail: { field: proposal }
            order: { field: step }
        - transform: [{ filter: datum.step == 0 }]
          mark: { type: circle, size: 12, color: firebrick, clip: true }
          encoding:
            x: { field: mean1, type: quantitative }
            y: { field: mean2, type: quantitative }
  - { <<: *panel, title: "Figure 2: G = 0.01", estimator: G=0.01 }
  - { <<: *panel, title: "Figure 2: G = 0.005", estimator: G=0.005 }
  - { <<: *panel, title: "Figure 2: G = 0.001", estimator: G=0.001 }
  - { <<: *panel, title: "Figure 2: G = 0.0001", estimator: G=0.0001 }
  - { <<: *panel, title: "Figure 2: G = 0", estimator: G=0 }
