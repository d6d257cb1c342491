# How uncertain is the day's cost? The distributions are made up.
format: 1
name: uncertain prices and loads
case: ../trigeneration.yaml
sample:
  runs: 200
  seed: 1
  values:
    hubs.site.supplies.gas.price: {distribution: triangular, min: 0.02, mode: 0.04, max: 0.09}
    hubs.site.supplies.grid.price.scale: {min: 0.7, max: 1.5}
    hubs.site.demands.heating.load.scale: {distribution: normal, mean: 1, deviation: 0.1, min: 0.7, max: 1.3}
    hubs.site.converters.chiller.out.cooling.efficiency: [2.5, 3, 3.5]
