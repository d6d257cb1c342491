# Which loss hurts most? The cost of load that is not served is made up.
format: 1
name: outages
case: ../trigeneration.yaml
outages: {of: [converters, supplies], unserved_cost: 5}
