# Scenario 4 of the two-way We-Energy unit: stores and load shifting.
# From Sadiqi et al., "Matrix modeling and optimization calculation method for large scale integrated energy system".
# Devices, stores and prices follow its Tables 2 to 4. Made up, because the paper does not give them: the loads and
# the solar power in day.csv, the stores' efficiencies, the heat network's limit, and 9.7 kWh in a cubic metre of gas.
format: 1
name: we-energy-4
units: {power: kW, currency: CNY}
time: {step: 1h}
data: day.csv
hubs:
  site:
    supplies:
      grid: {carrier: grid_power, price: power_buy, sell: {price: power_sell}}
      heat_net: {carrier: heat, price: 0.48, max: 250, sell: {price: heat_sell, max: 250}}
      gas_net: {carrier: gas, price: 0.4526, sell: {price: 0.3948}}
      solar: {carrier: electricity, max: solar}
    converters:
      sst_in: {in: {grid_power: {max: 920}}, out: {electricity: 0.93}, excludes: sst_out}
      sst_out: {in: {electricity: {max: 920}}, out: {grid_power: 0.93}}
      chp: {in: {gas: {max: 390}}, out: {electricity: 0.32, heat: 0.46}}
      furnace: {in: {gas: {max: 210}}, out: {heat: 0.92}}
      electrolyser: {in: {electricity: {max: 400}}, out: {hydrogen: 0.55}, excludes: fuel_cell}
      fuel_cell: {in: {hydrogen: {max: 280}}, out: {electricity: 0.5}}
      boiler: {in: {electricity: {max: 240}}, out: {heat: 0.94}}
      compression_chiller: {in: {electricity: {max: 120}}, out: {cooling: 2}}
      absorption_chiller: {in: {heat: {max: 130}}, out: {cooling: 1.2}}
    storages:
      battery:
        carrier: electricity
        capacity: 320
        min_level: 10
        loss_per_hour: 0.05
        charge: {max: 170, efficiency: 0.96}
        discharge: {max: 210, efficiency: 0.96}
      tank:
        carrier: heat
        capacity: 200
        min_level: 5
        loss_per_hour: 0.08
        charge: {max: 70, efficiency: 0.98}
        discharge: {max: 80, efficiency: 0.98}
      gas_holder: {carrier: gas, capacity: 500, charge: {max: 200}, discharge: {max: 200}}
    demands:                                   # a negative hydrogen load feeds the unit
      lights: {carrier: electricity, load: electricity, shift: {max: 80}}
      heating: {carrier: heat, load: heat, shift: {max: 70}}
      cold: {carrier: cooling, load: cooling, shift: {max: 50}}
      vehicles: {carrier: hydrogen, load: hydrogen, shift: {max: 25}}
