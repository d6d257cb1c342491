# A small region with a power grid, a gas grid and a heat network, joined by three hubs. All figures are made up.
#
#   hubwright solve examples/network.yaml --out results
#   hubwright solve examples/network.yaml --formulation almassalkhi
#
# At the evening peak the line from the coast to the town is full, so prices.csv shows a price for each node.
format: 1
name: network
units: {power: MW, currency: EUR}
time: {step: 4h}
series:
  load: [0.55, 0.6, 0.9, 0.85, 1.0, 0.7]
  cold: [0.9, 1.0, 0.8, 0.6, 0.85, 0.9]
  wind: [1.0, 0.9, 0.5, 0.3, 0.2, 0.7]
networks:
  power:
    carrier: electricity
    physics: dc
    nodes:
      coast:
        supplies:
          turbines: {max: {series: wind, scale: 90}}
          station: {price: 45, quadratic_cost: 0.15, max: 120}
      junction: {}
      town:
        supplies: {peaker: {price: 140, max: 60}}
        demands: {homes: {load: {series: load, scale: 110}}}
    lines:
      direct: {from: coast, to: town, reactance: 0.001, max: 55}
      north: {from: coast, to: junction, reactance: 0.001, max: 80}
      south: {from: junction, to: town, reactance: 0.001, max: 80}
  gas:
    carrier: gas
    physics: gas
    nodes:
      terminal: {pressure: {min: 30, max: 50}, supplies: {ships: {price: 28}}}
      hill: {pressure: {min: 30, max: 70}, demands: {kiln: {load: 25}}}
      gate: {pressure: {min: 45, max: 70}, supplies: {trucks: {price: 60}}}
    lines:
      trunk: {from: terminal, to: hill, k: 3, compressor: {max_ratio: 1.3, fuel: 0.01}}
      old: {from: hill, to: gate, k: 0.9}
      new: {from: hill, to: gate, k: 1.4}
  heat:
    carrier: heat
    nodes:
      works: {}
      centre: {demands: {houses: {load: {series: cold, scale: 50}}}}
    lines:
      main: {from: works, to: centre, efficiency: 0.95, max: 60, one_way: true}
hubs:
  cogeneration:
    connections:
      fuel: {network: gas, node: gate, direction: in}
      feed: {network: power, node: town, direction: out}
      warmth: {network: heat, node: works, direction: out}
    converters:
      chp: {in: {gas: {max: 90}}, out: {electricity: 0.38, heat: 0.45}}
      boiler: {in: gas, out: {heat: {efficiency: 0.9, max: 40}}}
    storages:
      tank: {carrier: heat, capacity: 80, charge: {efficiency: 0.98, max: 20}, discharge: {max: 20}}
  heat_pump:
    connections:
      supply: {network: power, node: town, direction: in}
      warmth: {network: heat, node: centre, direction: out}
    converters:
      pump: {in: {electricity: {max: 8}}, out: {heat: 3}}
  power_to_gas:
    connections:
      supply: {network: power, node: coast, direction: in}
      feed: {network: gas, node: hill, direction: out}
    converters:
      electrolyser: {in: {electricity: {max: 20}}, out: {gas: 0.6}}
