# The 39 candidates of Table 4 in Wang et al. 2018, with its tariff's levels, its weights and its peak of 167.6 MW.
# The loads, the tariff's hours, the gas price, the grid's limit and the stores' capacity are made up.
format: 1
name: district
units: {power: MW, currency: RMB}
time: {step: 2h}
finance: {interest: 6%, lifetime: 10}
series:
  electricity: [42, 38, 41, 78, 150, 167.6, 152, 160, 141, 96, 68, 50]
  tariff: [381.8, 381.8, 381.8, 839.5, 839.5, 1322.2, 1322.2, 839.5, 839.5, 1322.2, 839.5, 381.8]
  heat: &none [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  cooling: *none
scenarios:
  frost:
    weight: &sixth 60.8333333333
    series: {heat: [225, 240, 255, 270, 250, 215, 190, 180, 195, 210, 220, 220]}
  winter:
    weight: *sixth
    series: {heat: [140, 150, 165, 180, 160, 125, 100, 95, 110, 130, 135, 135]}
  between: {weight: 121.6666666667}
  summer:
    weight: *sixth
    series:
      cooling: [25, 20, 20, 45, 90, 120, 135, 130, 105, 70, 45, 30]
      tariff: &critical [381.8, 381.8, 381.8, 839.5, 839.5, 1440.9, 1440.9, 839.5, 839.5, 1322.2, 839.5, 381.8]
  heatwave:
    weight: *sixth
    series: {cooling: [60, 50, 55, 95, 160, 195, 215, 210, 175, 130, 95, 70], tariff: *critical}
hubs:
  centre:
    supplies:
      grid: {carrier: electricity, price: tariff, max: 175}
      gas: {carrier: gas, price: 280}
    converters:
      chp: {in: gas, out: {electricity: {efficiency: 0.3, max: 30}, heat: 0.45}, invest: {cost: 43.57e6, max_units: 6}}
      boiler: {in: gas, out: {heat: {efficiency: 0.8, max: 20}}, invest: {cost: 1.7e6, max_units: 6}}
      chiller: {in: electricity, out: {cooling: {efficiency: 3, max: 40}}, invest: {cost: 4.8e6, max_units: 6}}
      absorber: {in: heat, out: {cooling: {efficiency: 0.7, max: 20}}, invest: {cost: 2.4e6, max_units: 6}}
      heat_pump: {in: electricity, out: {heat: {efficiency: 2, max: 40}}, invest: {cost: 4.8e6, max_units: 6}}
      heater: {in: electricity, out: {heat: {efficiency: 0.9, max: 20}}, invest: {cost: 2.4e6, max_units: 6}}
    storages:
      store:
        carrier: heat
        capacity: 100
        charge: &port {efficiency: 0.9, max: 20}
        discharge: *port
        invest: {cost: 0.9e6, max_units: 3}
    demands:
      lights: {carrier: electricity, load: electricity, surplus_cost: 0}
      heating: {carrier: heat, load: heat, surplus_cost: 0}
      cold: {carrier: cooling, load: cooling, surplus_cost: 0}
