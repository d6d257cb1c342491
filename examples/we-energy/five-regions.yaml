# Scenario 5 of the We-Energy unit: five regions that share the networks, the solar plant and the stores.
# From Sadiqi et al., "Matrix modeling and optimization calculation method for large scale integrated energy system".
# Devices, stores and prices follow its Tables 2 to 4. Made up, because the paper does not give them: the loads and
# the solar power in day.csv, the stores' efficiencies, the heat network's limit, and 9.7 kWh in a cubic metre of gas.
# Cooling and hydrogen stay within a region; the regions' sizes are made up too.
format: 1
name: we-energy-five-regions
units: {power: kW, currency: CNY}
time: {step: 1h}
data: day.csv
hubs:
  site:
    supplies:
      grid: {carrier: grid_power, price: power_buy, sell: {price: power_sell}}
      heat_net: {carrier: heat, price: 0.48, max: 1250, sell: {price: heat_sell, max: 1250}}
      gas_net: {carrier: gas, price: 0.4526, sell: {price: 0.3948}}
      solar: {carrier: electricity, max: {series: solar, scale: 3}}
    converters:
      sst_in_1: {in: {grid_power: {max: 920}}, out: {electricity: 0.93}, excludes: sst_out_1}
      sst_out_1: {in: {electricity: {max: 920}}, out: {grid_power: 0.93}}
      chp_1: {in: {gas: {max: 390}}, out: {electricity: 0.32, heat: 0.46}}
      furnace_1: {in: {gas: {max: 210}}, out: {heat: 0.92}}
      electrolyser_1: {in: {electricity: {max: 400}}, out: {hydrogen_1: 0.55}, excludes: fuel_cell_1}
      fuel_cell_1: {in: {hydrogen_1: {max: 280}}, out: {electricity: 0.5}}
      boiler_1: {in: {electricity: {max: 240}}, out: {heat: 0.94}}
      compression_chiller_1: {in: {electricity: {max: 120}}, out: {cooling_1: 2}}
      absorption_chiller_1: {in: {heat: {max: 130}}, out: {cooling_1: 1.2}}
      sst_in_2: {in: {grid_power: {max: 920}}, out: {electricity: 0.93}, excludes: sst_out_2}
      sst_out_2: {in: {electricity: {max: 920}}, out: {grid_power: 0.93}}
      chp_2: {in: {gas: {max: 390}}, out: {electricity: 0.32, heat: 0.46}}
      furnace_2: {in: {gas: {max: 210}}, out: {heat: 0.92}}
      electrolyser_2: {in: {electricity: {max: 400}}, out: {hydrogen_2: 0.55}, excludes: fuel_cell_2}
      fuel_cell_2: {in: {hydrogen_2: {max: 280}}, out: {electricity: 0.5}}
      boiler_2: {in: {electricity: {max: 240}}, out: {heat: 0.94}}
      compression_chiller_2: {in: {electricity: {max: 120}}, out: {cooling_2: 2}}
      absorption_chiller_2: {in: {heat: {max: 130}}, out: {cooling_2: 1.2}}
      sst_in_3: {in: {grid_power: {max: 920}}, out: {electricity: 0.93}, excludes: sst_out_3}
      sst_out_3: {in: {electricity: {max: 920}}, out: {grid_power: 0.93}}
      chp_3: {in: {gas: {max: 390}}, out: {electricity: 0.32, heat: 0.46}}
      furnace_3: {in: {gas: {max: 210}}, out: {heat: 0.92}}
      electrolyser_3: {in: {electricity: {max: 400}}, out: {hydrogen_3: 0.55}, excludes: fuel_cell_3}
      fuel_cell_3: {in: {hydrogen_3: {max: 280}}, out: {electricity: 0.5}}
      boiler_3: {in: {electricity: {max: 240}}, out: {heat: 0.94}}
      compression_chiller_3: {in: {electricity: {max: 120}}, out: {cooling_3: 2}}
      absorption_chiller_3: {in: {heat: {max: 130}}, out: {cooling_3: 1.2}}
      sst_in_4: {in: {grid_power: {max: 920}}, out: {electricity: 0.93}, excludes: sst_out_4}
      sst_out_4: {in: {electricity: {max: 920}}, out: {grid_power: 0.93}}
      chp_4: {in: {gas: {max: 390}}, out: {electricity: 0.32, heat: 0.46}}
      furnace_4: {in: {gas: {max: 210}}, out: {heat: 0.92}}
      electrolyser_4: {in: {electricity: {max: 400}}, out: {hydrogen_4: 0.55}, excludes: fuel_cell_4}
      fuel_cell_4: {in: {hydrogen_4: {max: 280}}, out: {electricity: 0.5}}
      boiler_4: {in: {electricity: {max: 240}}, out: {heat: 0.94}}
      compression_chiller_4: {in: {electricity: {max: 120}}, out: {cooling_4: 2}}
      absorption_chiller_4: {in: {heat: {max: 130}}, out: {cooling_4: 1.2}}
      sst_in_5: {in: {grid_power: {max: 920}}, out: {electricity: 0.93}, excludes: sst_out_5}
      sst_out_5: {in: {electricity: {max: 920}}, out: {grid_power: 0.93}}
      chp_5: {in: {gas: {max: 390}}, out: {electricity: 0.32, heat: 0.46}}
      furnace_5: {in: {gas: {max: 210}}, out: {heat: 0.92}}
      electrolyser_5: {in: {electricity: {max: 400}}, out: {hydrogen_5: 0.55}, excludes: fuel_cell_5}
      fuel_cell_5: {in: {hydrogen_5: {max: 280}}, out: {electricity: 0.5}}
      boiler_5: {in: {electricity: {max: 240}}, out: {heat: 0.94}}
      compression_chiller_5: {in: {electricity: {max: 120}}, out: {cooling_5: 2}}
      absorption_chiller_5: {in: {heat: {max: 130}}, out: {cooling_5: 1.2}}
    storages:
      battery:
        carrier: electricity
        capacity: 920
        min_level: 10
        loss_per_hour: 0.05
        charge: {max: 170, efficiency: 0.96}
        discharge: {max: 210, efficiency: 0.96}
      tank:
        carrier: heat
        capacity: 700
        min_level: 5
        loss_per_hour: 0.08
        charge: {max: 70, efficiency: 0.98}
        discharge: {max: 80, efficiency: 0.98}
      gas_holder: {carrier: gas, capacity: 1200, charge: {max: 200}, discharge: {max: 200}}
    demands:
      lights_1: {carrier: electricity, load: {series: electricity, scale: 1}, shift: {max: 80}}
      heating_1: {carrier: heat, load: {series: heat, scale: 1}, shift: {max: 70}}
      cold_1: {carrier: cooling_1, load: {series: cooling, scale: 1}, shift: {max: 50}}
      vehicles_1: {carrier: hydrogen_1, load: {series: hydrogen, scale: 1}, shift: {max: 25}}
      lights_2: {carrier: electricity, load: {series: electricity, scale: 0.8}, shift: {max: 80}}
      heating_2: {carrier: heat, load: {series: heat, scale: 0.8}, shift: {max: 70}}
      cold_2: {carrier: cooling_2, load: {series: cooling, scale: 0.8}, shift: {max: 50}}
      vehicles_2: {carrier: hydrogen_2, load: {series: hydrogen, scale: 0.8}, shift: {max: 25}}
      lights_3: {carrier: electricity, load: {series: electricity, scale: 0.9}, shift: {max: 80}}
      heating_3: {carrier: heat, load: {series: heat, scale: 0.9}, shift: {max: 70}}
      cold_3: {carrier: cooling_3, load: {series: cooling, scale: 0.9}, shift: {max: 50}}
      vehicles_3: {carrier: hydrogen_3, load: {series: hydrogen, scale: 0.9}, shift: {max: 25}}
      lights_4: {carrier: electricity, load: {series: electricity, scale: 1.1}, shift: {max: 80}}
      heating_4: {carrier: heat, load: {series: heat, scale: 1.1}, shift: {max: 70}}
      cold_4: {carrier: cooling_4, load: {series: cooling, scale: 1.1}, shift: {max: 50}}
      vehicles_4: {carrier: hydrogen_4, load: {series: hydrogen, scale: 1.1}, shift: {max: 25}}
      lights_5: {carrier: electricity, load: {series: electricity, scale: 1.2}, shift: {max: 80}}
      heating_5: {carrier: heat, load: {series: heat, scale: 1.2}, shift: {max: 70}}
      cold_5: {carrier: cooling_5, load: {series: cooling, scale: 1.2}, shift: {max: 50}}
      vehicles_5: {carrier: hydrogen_5, load: {series: hydrogen, scale: 1.2}, shift: {max: 25}}
