# The CCHP hub of Figure 1 in Wang et al., "Standardized Matrix Modeling of Multiple Energy Systems" (2019):
# a back-pressure CHP whose heat goes to the heating load or to an absorption chiller (WARG).
# The efficiencies are the paper's. The price and the loads are made up.
#
#   hubwright analyze examples/cchp.yaml --symbols
#
# The hub has one degree of freedom and three loads, so the loads cannot all be met exactly: surplus heat is vented.
format: 1
name: cchp
time: {step: 6h}
hubs:
  site:
    supplies:
      gas: {carrier: gas, price: 0.04}
    converters:
      chp: {in: gas, out: {heat: 0.4, electricity: 0.3}}    # add "adjustable: out" for an extraction CHP
      warg: {in: heat, out: {cooling: 0.7}}
    demands:
      cold: {carrier: cooling, load: [7, 35, 70, 28]}
      heating: {carrier: heat, load: [50, 60, 40, 70], surplus_cost: 0}
      lights: {carrier: electricity, load: [45, 90, 120, 105]}
    branches:                                               # in the paper's order, v1 to v5
      - gas -> chp
      - chp -> warg
      - chp -> heating
      - chp -> lights
      - warg -> cold
