# Uses every key of the format, each with a value that is not its default. The numbers are made up.
$schema: case.schema.json
format: 1
name: every key
units: {power: MW, currency: USD}
time: {step: 30min, steps: 2, start: 2025-01-15T06:00, zone: Europe/Berlin, weight: 2920}
objective: emissions
limits: {cost: 1000000, emissions: 900, primary_energy: 800}
finance: {interest: 5%, lifetime: 20}
series: {sun: [0, 1]}
data: []
calendar: [cold, warm, cold]
scenarios:
  cold: {weight: 2, series: {spot: [3, 4]}, start: 2025-02-01, data: []}
  warm: {series: {spot: [5, 6]}}
hubs:
  site:
    supplies:
      grid:
        carrier: electricity
        price: {series: spot, scale: 2, offset: 1, unit: USD/kWh}
        quadratic_cost: 0.1
        standing_cost: 0.2
        cost_curve: [{flow: 0, cost: 0}, [5, 10], [10, 30]]
        emissions: 0.3
        primary_energy: 2.5
        min: [0.5, 0]
        max: 11
        ramp_up: 12
        ramp_down: 13
        cost: 0.4
        sell: {price: 0.5, quadratic_cost: 0.6, min: [0, 0.7], max: 14, ramp_up: 15, ramp_down: 16, cost: 0.8}
      pv:
        carrier: electricity
        max: sun
        invest: {cost: 100, min_units: 0.5, max_units: 4, whole: false, fixed_cost: 7, yearly_cost: 8, lifetime: 25}
    demands:
      lights: {carrier: electricity, load: 1, unserved_cost: 99, surplus_cost: 9, shift: {max: 2, window: 1h, cost: 3}}
    converters:
      chp:
        in: {gas: {efficiency: 0.9, min: 1, max: 20, ramp_up: 2, ramp_down: 3, cost: 4}}
        out: {electricity: 0.3, heat: 0.4}
        adjustable: out
        commitment: {start_cost: 5, running_cost: 6, min_up: 1h, min_down: 2h, initially_on: true, initial_duration: 3h}
        available: [1, 0]
        excludes: boiler
        demand_response: true
        invest: {cost: 9}
      boiler:
        in: gas
        out: heat
        part_load: {of: heat, rated: 8, load: [50%, 100%], efficiency: [0.8, 1]}
      turbine:
        in: {gas: {points: [0, 2, 2]}}
        out: {electricity: {points: [0, 1, 0.6]}, cold: {points: [0, 0, 1]}}
        shape: region
    storages:
      tank:
        capacity: 10
        min_level: 1
        loss_per_hour: 0.01
        charge: {carrier: electricity, efficiency: 0.9, min: 0.1, max: 2, ramp_up: 3, ramp_down: 4, cost: 5}
        discharge: {carrier: heat, efficiency: 0.8}
        initial: 2
        final: {min: 3, max: 4}
        exclusive: false
        invest: {yearly_cost: 1}
    buildings:
      office:
        carrier: cold
        mode: cooling
        capacitance: 0.9
        resistance: 35
        outdoor: [30, 31]
        max: 2
        indoor: {min: 20, max: 24, initial: 21, final: free}
    pipes:
      main:
        carrier: cold
        mode: cooling
        length: 2 km
        diameter: 300 mm
        loss: 0.3
        ambient: 10
        temperature: {min: 4, max: 9, initial: 6, final: 7}
        in: {min: 0.1, max: 2, ramp_up: 3, ramp_down: 4, cost: 5}
        out: {carrier: far cold}
    connections:
      feed: {network: gas, node: b, direction: in, min: 0.1, max: 30, ramp_up: 31, ramp_down: 32, cost: 0.2}
    branch_rules:
      - {from: chp, to: tank, carrier: electricity, max: 1, cost: 2, yearly_cost: 3, use: forced}
  shed:
    supplies: {grid: {carrier: electricity}}
    storages: {battery: {carrier: electricity}}
    branches: [grid -> battery]
networks:
  gas:
    carrier: gas
    physics: gas
    tolerance: 0.001
    nodes:
      a: {pressure: {min: 40, max: 70}, supplies: {well: {price: 1}}, storages: {cavern: {capacity: 5}}}
      b: {pressure: {max: 60}, demands: {town: {load: 1}}}
    lines:
      ab: {from: a, to: b, max: 50, k: 3, compressor: {max_ratio: 1.5, max_pressure: 80, fuel: 0.01}}
  power:
    carrier: electricity
    physics: dc
    nodes: {a: {}, b: {}}
    lines:
      ab: {from: a, to: b, reactance: 0.1, shift: 0.02, angle: {min: -0.5, max: 0.6}, invest: {cost: 5, max_units: 2}}
  heat:
    carrier: heat
    nodes: {a: {}, b: {}}
    lines:
      ab: {from: a, to: b, one_way: true, efficiency: 0.9}
