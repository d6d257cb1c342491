# Cases 4 to 6 of Table 5 in Wang et al. 2018. Run it with: hubwright study
format: 1
case: district.yaml
grid:
  hubs.centre.converters.chp.invest.max_units: [2, 1, 0]
