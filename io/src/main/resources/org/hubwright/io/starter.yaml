# A small site that needs electricity and heat. All numbers are made up: replace them with yours.
#   hubwright validate FILE    checks it, and shows how each series was read
#   hubwright solve FILE       finds the cheapest schedule
# docs/case-format.md describes every key.
format: 1
name: starter
units: {power: kW, currency: EUR}   # energy is then in kWh, and prices are in EUR/kWh

time:
  step: 3h                          # the lists below have eight values, so this is one day
  # start: 2025-01-15               # with zone, gives the results time stamps
  # zone: Europe/Berlin

# A series is a list with one value for each step.
series:
  spot: [0.18, 0.16, 0.27, 0.24, 0.2, 0.29, 0.36, 0.22]
  sun: [0, 0, 0.15, 0.6, 0.7, 0.25, 0, 0]
  electricity_use: [60, 55, 110, 150, 145, 130, 100, 70]
  heat_use: [120, 150, 260, 190, 150, 200, 240, 160]
# To use your own data, remove the lists and name a CSV or xlsx file. Each column becomes a series.
# data: profiles.csv

objective: cost                     # or emissions, or primary_energy
# limits: {emissions: 1500}         # a cap on a total

hubs:
  site:
    # What can be bought. A price, a limit or a load is a number, a list or the name of a series.
    supplies:
      grid:
        carrier: electricity        # a carrier is any name; equal names are connected
        price: spot
        max: 300
        emissions: 0.4
        sell: {price: 0.06, max: 100}
      gas: {carrier: gas, price: 70 EUR/MWh, emissions: 0.2}   # a number may carry a unit
      pv: {carrier: electricity, max: {series: sun, scale: 120}}

    # What turns one carrier into others. The number after an output is its efficiency.
    converters:
      chp:
        in: {gas: {max: 300}}
        out: {electricity: 0.35, heat: 0.5}
        # commitment: {start_cost: 20, min_up: 6h}   # on or off; also give a port its min
      boiler:
        in: gas
        out: {heat: {efficiency: 90%, max: 250}}
      heat_pump:
        in: electricity
        out: {heat: {efficiency: 3, max: 90}}

    # What holds energy. Each ends the day at the level at which it began.
    storages:
      tank:
        carrier: heat
        capacity: 400
        loss_per_hour: 0.5%
        charge: {max: 100}
        discharge: {max: 100}

    # What must be delivered.
    demands:
      lights: {carrier: electricity, load: electricity_use}
      heating: {carrier: heat, load: heat_use}
