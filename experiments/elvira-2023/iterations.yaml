title: GRAMIS on the banana, against the number of iterations
description: Figure 4. The repulsion is constant or absent, and the later half of the iterations gives the estimate.
citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Gradient-based adaptive importance samplers, Journal of the Franklin Institute"
notes:
  - The paper prints no numbers for this figure, and does not give its dimension. Here it is 2.
repetitions: 100

sweep:
  length:
    10: { iterations: 10, warmUp: 5 }
    20: { iterations: 20, warmUp: 10 }
    50: { iterations: 50, warmUp: 25 }
    100: { iterations: 100, warmUp: 50 }
    200: { iterations: 200, warmUp: 100 }
target: { use: banana, curvature: 3 }
estimators:
  - &common
    use: gramis
    label: no repulsion
    iterations: $length.iterations
    warmUp: $length.warmUp
    scale: 1
    start: { box: [-4, 4] }
    repulsion: 0
  - { <<: *common, label: G=0.01, repulsion: 0.01, repulsionLeft: 1, repulsionLimit: none }

profiles:
  quick: { repetitions: 10, sweep.length: { 10: { iterations: 10, warmUp: 5 }, 20: { iterations: 20, warmUp: 10 } } }

measures:
  meanMse: { use: mse, quantity: mean, overCoordinates: mean, title: MSE of the mean }

claims:
  - says: From 20 iterations on, a constant repulsion of 0.01 beats none.
    estimator: G=0.01
    measure: meanMse
    at: { length: ["20", "50", "100", "200"] }
    below: { estimator: no repulsion }
  - says: With repulsion, 200 iterations are better than 10.
    estimator: G=0.01
    measure: meanMse
    at: { length: "200" }
    below: { at: { length: "10" } }
  - says: Without it, they are worse.
    estimator: no repulsion
    measure: meanMse
    at: { length: "200" }
    above: { at: { length: "10" } }

plots:
  - { title: "Figure 4: MSE of the mean", measure: meanMse, x: length, logY: true }
