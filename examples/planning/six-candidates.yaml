# Section 5 of Wang et al. 2018: which of six devices should an empty site get?
# The devices, the gas price, the weights and the finance are the paper's; the loads, the tariff and
# the grid's limit are made up.
format: 1
name: six-candidates
time: {step: 2h}
finance: {interest: 6%, lifetime: 10}
series:
  electricity: [90, 85, 95, 210, 330, 350, 320, 340, 300, 220, 150, 105]
  tariff: [28, 25, 27, 46, 74, 80, 66, 72, 78, 60, 42, 32]
scenarios:
  winter:
    weight: 91.25
    series:
      heat: [380, 400, 620, 980, 900, 760, 690, 700, 780, 720, 540, 410]
      cooling: [30, 30, 30, 45, 60, 65, 65, 60, 50, 40, 30, 30]
  between:
    weight: 182.5
    series:
      heat: [160, 170, 280, 430, 380, 310, 270, 270, 320, 300, 230, 170]
      cooling: [35, 35, 40, 70, 120, 150, 165, 150, 110, 70, 45, 35]
  summer:
    weight: 91.25
    series:
      heat: [50, 50, 80, 140, 130, 110, 100, 100, 120, 110, 80, 55]
      cooling: [70, 60, 70, 160, 280, 350, 390, 370, 290, 180, 110, 80]
hubs:
  site:
    supplies:
      grid: {carrier: electricity, price: {series: tariff, unit: EUR/MWh}, max: 320}
      gas: {carrier: gas, price: 20 EUR/MWh}
    converters:
      chp: {in: gas, out: {electricity: {efficiency: 0.3, max: 300}, heat: 0.45}, invest: {cost: 430000}}
      boiler: {in: gas, out: {heat: {efficiency: 0.8, max: 900}}, invest: {cost: 76500}}
      chiller: {in: electricity, out: {cooling: {efficiency: 3, max: 400}}, invest: {cost: 48000}}
      absorber: {in: heat, out: {cooling: {efficiency: 0.7, max: 400}}, invest: {cost: 48000}}
      heat_pump: {in: electricity, out: {heat: {efficiency: 2, max: 400}}, invest: {cost: 60000}}
      heater: {in: electricity, out: {heat: {efficiency: 0.9, max: 400}}, invest: {cost: 48000}}
    # The paper lets outputs exceed the loads.
    demands:
      lights: {carrier: electricity, load: electricity, surplus_cost: 0}
      heating: {carrier: heat, load: heat, surplus_cost: 0}
      cold: {carrier: cooling, load: cooling, surplus_cost: 0}
