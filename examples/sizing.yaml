# How large should a heat pump and its buffer be, beside a gas boiler? Both sizes are searched for at once.
# Every price, outlay and efficiency here is an assumption. Put your own in their place.
heatworth: 1
title: Block of flats, sizing a heat pump and a buffer
currency: PLN
years: 20
discount_rate: 6%
inflation: 2.5%
calendar: {align: weekday}

demand:
  heat: 190 MWh
  hot_water: 50 MWh
  hot_water_temperature: 55 °C
  climate: poznan
  flow_temperature: {outdoor: [-18 °C, 15 °C], flow: [55 °C, 35 °C]}

carriers:
  gas: {price: 0.35 PLN/kWh, net_to_gross: 90.3%}  # assumed
  G12:
    price:
      default: 1.25 PLN/kWh  # assumed
      periods:
        - {hours: [22-6, 13-15], price: 0.65 PLN/kWh}  # assumed

variants:
  gas:
    sources:
      boiler: &boiler {type: boiler, carrier: gas, capacity: 140 kW, efficiency: 94%, investment: 72000 PLN, maintenance: 3%}  # assumed
  hybrid:
    sources:
      # Outlays are per kW and per kWh, so that they follow the sizes.
      pump: {type: heat_pump, carrier: G12, capacity: 30 kW, cop: {carnot: 36%}, investment: 3600 PLN/kW, maintenance: 1.5%}  # assumed
      buffer: {type: store, size: 100 kWh, capacity: 60 kW, standing_loss: 0.3%/h, investment: 280 PLN/kWh}  # assumed
      boiler: *boiler

optimize:
  variants.hybrid.sources.pump.capacity: [5 kW, 100 kW]
  variants.hybrid.sources.buffer.size: [0 kWh, 600 kWh]
