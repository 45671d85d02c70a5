# The library's first edition in a yearly study, with its ranges.
heatworth: 1
currency: EUR
years: 20
discount_rate: 4%
vat: 19%
carriers:
  gas: {fuel: gas}
  power: {fuel: electricity}
  pellets: {fuel: pellets}
variants:
  boiler:
    sources:
      boiler: {technology: gas_boiler, capacity: 14 kW, output: 20 MWh}
  pump:
    sources:
      pump: {technology: air_heat_pump, capacity: 10 kW, output: rest}
    measures:
      roof: {technology: roof_insulation, area: 90 m2, degree_days: 3300}
  pellets:
    sources:
      boiler: {technology: pellet_boiler, capacity: 14 kW, output: rest}
uncertain: {library: true, draws: 2000}
