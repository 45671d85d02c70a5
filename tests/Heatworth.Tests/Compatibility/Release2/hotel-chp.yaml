# A hotel's small CHP unit. Its worth lies in the electricity that is used on site, not in what is exported.
# Every price, outlay and efficiency here is an assumption. Put your own in their place.
heatworth: 1
title: Hotel with a small CHP unit
currency: EUR
years: 12
discount_rate: 6%
inflation: 2%
calendar: {align: weekday}

demand:
  heat: 300 MWh
  hot_water: 150 MWh
  climate: potsdam
  # Without a profile this has a household's shape. A hotel's own meter is better: profile: {file: meter.csv}
  electricity: {carrier: grid, use: 160 MWh}

carriers:
  gas: {price: 80 EUR/MWh, net_to_gross: 90.3%, co2: 200 kg/MWh}  # assumed
  grid: {title: electricity, price: 250 EUR/MWh, export_price: 70 EUR/MWh, co2: 360 kg/MWh}  # assumed

variants:
  boiler:
    title: Boiler alone
    sources:
      boiler: {type: boiler, carrier: gas, capacity: 250 kW, efficiency: 94%}

  chp:
    title: CHP unit and store
    sources:
      boiler: {type: boiler, carrier: gas, capacity: 250 kW, efficiency: 94%}
      unit: {title: CHP unit, type: chp, carrier: gas, capacity: 45 kW, power: 22 kW, credit: grid, efficiency: 92%, investment: 70000 EUR, maintenance: 14 EUR/MWh, life: 12}  # assumed
      store: {title: heat store, type: store, size: 90 kWh, capacity: 45 kW, standing_loss: 0.2%/h, investment: 6000 EUR}  # assumed
