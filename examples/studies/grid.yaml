# What is the heat store worth at different gas prices? The prices are made up.
format: 1
name: gas price and store size
case: ../trigeneration.yaml
grid:
  hubs.site.supplies.gas.price: {from: 20, to: 80, count: 7, unit: EUR/MWh}
  hubs.site.storages.tank.capacity: [0, 250, 1000]
outputs: [site.grid.out.electricity, site.chp.in.gas]
