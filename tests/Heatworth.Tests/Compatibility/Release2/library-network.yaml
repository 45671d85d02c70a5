# A network's shape, and the library's plants.
heatworth: 1
currency: PLN
years: 5
discount_rate: 5%
demand: {shape: network, heat: 12 GWh, hot_water: 3 GWh, losses: 2 GWh, climate: Gdańsk, flow_temperature: 80 °C}
carriers:
  coal: {fuel: steam_coal}
  power: {fuel: electricity, price: 300 PLN/MWh}
variants:
  coal:
    sources:
      boilers: {technology: old_coal_plant, capacity: 9 MW}
  waste_heat:
    based_on: coal
    sources:
      pump: {technology: waste_heat_pump, capacity: 1.5 MW}
