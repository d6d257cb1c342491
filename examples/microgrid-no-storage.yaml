# The test system of Tian et al. 2020 (Table I), case 1: no battery, and the pipe and the building stay as they are.
# Limits, ramps and the efficiencies' ranges are the paper's. The points within those ranges, the pipe, the building
# and the profiles are made up.
format: 1
name: microgrid-no-storage
objective: primary_energy
time: {step: 5min}
data: microgrid.csv
hubs:
  microgrid:
    supplies:
      grid: {carrier: grid_power, primary_energy: 2.5}
      gas: {carrier: gas, primary_energy: 1}
      pv: {carrier: electricity, max: pv}
      wind: {carrier: electricity, max: wind}
    converters:
      transformer: {in: grid_power, out: {electricity: {efficiency: 0.972, max: 2500}}}
      chp:
        in: gas
        out:
          electricity: {ramp_up: 7200, ramp_down: 7200}
          plant_heat: {ramp_up: 8400, ramp_down: 8400}
        part_load:
          of: electricity
          rated: 1200
          load: [0.3, 0.5, 0.75, 1]
          efficiency:
            electricity: [0.415, 0.425, 0.434, 0.439]
            plant_heat: [0.385, 0.396, 0.404, 0.408]
      gas_boiler:
        in: gas
        out: {plant_heat: {ramp_up: 4800, ramp_down: 4800}}
        part_load: {rated: 780, load: [0.205, 0.5, 0.75, 1], efficiency: [0.468, 0.8, 0.93, 0.982]}
      electric_boiler:
        in: electricity
        out: {plant_heat: {ramp_up: 9600, ramp_down: 9600}}
        part_load: {rated: 800, load: [0, 0.2, 0.6, 1], efficiency: [0.468, 0.468, 0.88, 0.983]}
      heat_pump:
        in: electricity
        out: {heat: {ramp_up: 14400, ramp_down: 14400}}
        part_load: {rated: 800, load: [0.2, 0.45, 0.7, 1], efficiency: [2.61, 3.7, 4.34, 4.1]}
      exchanger: {in: pipe_heat, out: {heat: {efficiency: 0.98, max: 1600}}}
    pipes:
      main:
        length: 1500
        diameter: 0.2
        loss: 0.2
        ambient: 8
        temperature: {min: 86, max: 86, initial: 86}
        in: {carrier: plant_heat, max: 1600}
        out: {carrier: pipe_heat, max: 1600}
    buildings:
      block:
        carrier: heat
        capacitance: 700
        resistance: 0.03
        outdoor: outdoor
        max: 1600
        indoor: {min: 21, max: 21, initial: 21}
    demands:
      power: {carrier: electricity, load: electricity}
      hot_water: {carrier: heat, load: hot_water}
      vent: {carrier: plant_heat, load: 0, surplus_cost: 0}
