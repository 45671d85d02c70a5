# A house with a heat pump: what do PV, and a battery beside it, save under Poland's net-billing?
# Every price and outlay here is an assumption, with VAT. Put your own in their place.
heatworth: 1
title: House with a heat pump, PV and a battery
currency: PLN
years: 15
discount_rate: 6%
inflation: 2.5%
calendar: {align: weekday}

demand:
  heat: 10 MWh
  hot_water: 3 MWh
  hot_water_temperature: 52 °C
  climate: warsaw
  flow_temperature: {outdoor: [-20 °C, 15 °C], flow: [40 °C, 26 °C]}
  electricity: {carrier: grid, use: 3500 kWh}     # or with profile: your meter's export

carriers:
  grid:
    title: electricity
    price: 0.62 PLN/kWh  # assumed
    # A deposit never pays for this.
    distribution: 0.48 PLN/kWh  # assumed
    export_price:       # or the market's hourly prices: {file: rce.csv}
      default: 0.45 PLN/kWh  # assumed
      periods:
        - {months: [3-9], hours: [10-15], price: 0.18 PLN/kWh}  # assumed
    net_billing: true
    co2: 553 kg/MWh

variants:
  today:
    title: Heat pump alone
    sources:
      pump: {title: heat pump, type: heat_pump, carrier: grid, capacity: 8 kW, cop: {carnot: 36%}}

  pv:
    title: With PV
    sources:
      pump: {title: heat pump, type: heat_pump, carrier: grid, capacity: 8 kW, cop: {carnot: 36%}}
      roof: {title: PV on the roof, type: pv, capacity: 6 kW, tilt: 35, investment: 4000 PLN/kW, maintenance: 1%, life: 25}  # assumed

  battery:
    title: With PV and a battery
    sources:
      pump: {title: heat pump, type: heat_pump, carrier: grid, capacity: 8 kW, cop: {carnot: 36%}}
      roof: {title: PV on the roof, type: pv, capacity: 6 kW, tilt: 35, investment: 4000 PLN/kW, maintenance: 1%, life: 25}  # assumed
      battery: {type: battery, size: 10 kWh, capacity: 5 kW, efficiency: 90%, investment: 1800 PLN/kWh, life: 15}  # assumed
