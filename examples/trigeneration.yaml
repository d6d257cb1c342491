# A summer day of the tri-generation hub in Figure 6 of Wang et al. 2019, with its store and its demand response.
# The devices are the paper's; the loads, prices and emission factors are made up.
format: 1
name: trigeneration
units: {power: kW, currency: EUR}
time: {step: 1h}
data: trigeneration.csv
hubs:
  site:
    supplies:
      grid: {carrier: electricity, price: price, emissions: 0.4}
      gas: {carrier: gas, price: 0.04, emissions: 0.2}
    converters:
      chp: {in: {gas: {max: 400}}, out: {electricity: 0.3, heat: 0.4}}
      boiler: {in: gas, out: {heat: {efficiency: 0.8, max: 400}}}
      chiller: {in: electricity, out: {cooling: {efficiency: 3, max: 300}}}
      absorber: {in: heat, out: {cooling: {efficiency: 0.7, max: 300}}}
      heater: {in: electricity, out: {heat: {efficiency: 2, max: 100}}, demand_response: true}
    storages:
      tank: {carrier: heat, capacity: 1000, charge: {efficiency: 0.95}, discharge: {efficiency: 0.95}}
    demands:
      lights: {carrier: electricity, load: electricity}
      heating: {carrier: heat, load: heat}
      cold: {carrier: cooling, load: cooling}
    # Without this list, every source of a carrier could feed every sink of it.
    branches:
      - gas -> chp
      - gas -> boiler
      - grid -> lights
      - grid -> chiller
      - chp -> lights
      - chp -> chiller
      - chp -> heater
      - chp -> heating
      - chp -> absorber
      - chp -> tank
      - boiler -> heating
      - boiler -> absorber
      - tank -> heating
      - tank -> absorber
      - heater -> heating
      - chiller -> cold
      - absorber -> cold
