# A town's network with a gas engine: do a heat store, and collectors beside it, pay?
# The year is simulated hour by hour. Every price, outlay and efficiency here is an assumption: put your own in their place.
heatworth: 1
title: Town network, 30 GWh a year
currency: PLN
years: 20
discount_rate: 7%
inflation: 2.5%
calendar: {align: weekday}    # a load file of another year keeps its weekdays

demand:
  heat: 23 GWh          # or a measured load: profile: {file: load.csv, unit: MW}
  hot_water: 4 GWh
  losses: 3 GWh         # of the pipes
  hot_water_shape: [2, 2, 2, 2, 2, 3, 5, 6, 5, 4, 4, 4, 4, 4, 4, 4, 4, 5, 6, 7, 7, 6, 4, 3]
  climate: poznan

carriers:
  gas: {price: 200 PLN/MWh, net_to_gross: 90.3%, co2: 200 kg/MWh}  # assumed
  power_sold:
    price:              # or day-ahead prices, as downloaded: {file: prices.csv}
      default: 430 PLN/MWh  # assumed
      periods:
        - {months: [4-9], hours: [10-16], price: 180 PLN/MWh}  # assumed
        - {days: [mon, tue, wed, thu, fri], hours: [7-10, 17-22], price: 570 PLN/MWh}  # assumed
        - {hours: [23-6], price: 340 PLN/MWh}  # assumed
    co2: 600 kg/MWh

variants:
  existing:
    title: Existing plant
    sources:
      engine:
        type: chp
        carrier: gas
        capacity: 4 MW
        power: 3.8 MW
        credit: power_sold
        efficiency: 86%
        maintenance: 45 PLN/MWh  # assumed
        min_load: 50%           # so without a store it stands still for most of the summer
        start_cost: 300 PLN  # assumed
        min_run_time: 2 h
      boilers: {type: boiler, carrier: gas, capacity: 14 MW, efficiency: 92%}

  with_store:           # the engine runs in the dear hours, and its heat waits for the demand
    title: Plant with a store
    based_on: existing
    sources:
      tank: {type: store, size: 30 MWh, capacity: 4 MW, standing_loss: 0.05%/h, investment: 1800000 PLN, maintenance: 0.5%, life: 30}  # assumed

  with_sun:
    title: Store and collectors
    based_on: with_store
    sources:
      collectors:
        type: solar
        area: 1000 m2
        tilt: 35
        peak_efficiency: 78%  # the terms of the data sheet, by ISO 9806
        a1: 2.3 W/m2K
        a2: 0.009 W/m2K2
        fluid_temperature: 60 °C
        investment: 1200000 PLN  # assumed
        maintenance: 0.5%
        life: 25
