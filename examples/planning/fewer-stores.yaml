# Cases 1 to 3 of Table 5 in Wang et al. 2018. Run it with: hubwright study
format: 1
case: district.yaml
grid:
  hubs.centre.storages.store.invest.max_units: [3, 2, 1]
