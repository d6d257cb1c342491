# What does it cost to emit less?
format: 1
name: cost against emissions
case: ../trigeneration.yaml
pareto: {points: 11, against: emissions}
outputs: [site.gas.out.gas]
