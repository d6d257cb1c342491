# Cases 7 to 9 of Table 5 in Wang et al. 2018, and their combinations. Run it with: hubwright study
format: 1
case: district.yaml
grid:
  hubs.centre.converters.chiller.invest.max_units: [6, 2]
  hubs.centre.converters.absorber.invest.max_units: [6, 2]
  hubs.centre.converters.heat_pump.invest.max_units: [6, 2]
