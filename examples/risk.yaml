# How sure is it that a heat pump beside the gas boiler pays? Scenarios, and 100,000 random draws.
# Every price, outlay and distribution here is an assumption. Put your own in their place.
heatworth: 1
title: Block of flats, with scenarios and risk
currency: PLN
years: 20
discount_rate: 6%
inflation: 2.5%

carriers:
  gas: {price: 0.33 PLN/kWh, net_to_gross: 90.3%, escalation: 2.5%}  # assumed
  electricity: {price: 0.95 PLN/kWh}  # assumed

variants:
  gas:
    sources:
      boiler: {type: boiler, carrier: gas, capacity: 120 kW, output: 240 MWh, efficiency: 94%, investment: 72000 PLN, maintenance: 3%}  # assumed
  hybrid:
    sources:
      heat_pump: {type: heat_pump, carrier: electricity, capacity: 50 kW, output: 205 MWh, cop: 3.1, investment: 210000 PLN, subsidy: 20%, maintenance: 1.5%}  # assumed
      peak_boiler: {type: boiler, carrier: gas, capacity: 70 kW, output: 35 MWh, efficiency: 94%, investment: 42000 PLN, maintenance: 3%}  # assumed

# The study itself is the likeliest case. Each scenario sets inputs by their paths.
scenarios:
  worst:
    carriers.gas.escalation: 1%
    carriers.electricity.price: 1.10 PLN/kWh
    variants.hybrid.sources.heat_pump.cop: 2.7
  best:
    carriers.gas.escalation: 4%
    carriers.electricity.price: 0.80 PLN/kWh
    variants.hybrid.sources.heat_pump.cop: 3.5

uncertain:
  draws: 100000
  seed: 1
  inputs:
    carriers.gas.price: {uniform: [0.26 PLN/kWh, 0.40 PLN/kWh]}
    carriers.gas.escalation: {normal: [2.5%, 1%]}                           # mean, deviation
    carriers.electricity.price: {lognormal: [0.95 PLN/kWh, 0.12 PLN/kWh]}   # mean, deviation
    variants.hybrid.sources.heat_pump.cop: {triangular: [2.6, 3.1, 3.5]}    # least, likeliest, most
  correlations:
    - {between: [carriers.gas.price, carriers.electricity.price], coefficient: 0.6}
