# A Polish heating plant on coal: do gas engines pay, and an electric boiler and a tank beside them?
# Each year is planned hour by hour, with least loads and starts.
# Every price, outlay and efficiency here is an assumption: put your own in their place.
heatworth: 1
title: Coal heating plant, 70 GWh a year
currency: PLN
years: 15
discount_rate: 4.5%     # real: all amounts are in today's money, and the premium too is taken to keep its value
calendar: {align: weekday, holidays: PL}

demand:
  heat: 50 GWh          # or a measured load: profile: {file: load.csv, unit: MW}
  hot_water: 12 GWh
  losses: 8 GWh         # of the pipes
  hot_water_shape: [2, 2, 2, 2, 2, 3, 5, 6, 5, 4, 4, 4, 4, 4, 4, 4, 4, 5, 6, 7, 7, 6, 4, 3]
  climate: warsaw

carriers:               # above 20 MW of fuel the plant buys allowances, for gas as for coal
  coal: {price: 550 PLN/t, heating_value: 23 MJ/kg, co2: 95 kg/GJ, carbon_price: 320 PLN/t}  # assumed
  gas: {price: 200 PLN/MWh, net_to_gross: 90.3%, co2: 56 kg/GJ, carbon_price: 320 PLN/t}  # assumed
  power_sold:
    price: &market      # or day-ahead prices, as downloaded: {file: prices.csv}
      default: 450 PLN/MWh  # assumed
      periods:
        - {days: [sat, sun], months: [4-9], hours: [10-16], price: -20 PLN/MWh}  # assumed
        - {months: [4-9], hours: [10-16], price: 150 PLN/MWh}  # assumed
        - {days: [mon, tue, wed, thu, fri], hours: [7-10, 17-22], price: 680 PLN/MWh}  # assumed
        - {hours: [23-6], price: 360 PLN/MWh}  # assumed
    co2: 600 kg/MWh
  power_bought: {price: *market, distribution: 90 PLN/MWh, co2: 600 kg/MWh}  # assumed

heat_share_thresholds:  # of efficient district heating; they tighten over the years, so check those that hold for you
  - {renewable: 50%}
  - {chp: 75%}
  - {together: 50%}

variants:
  coal:
    title: Coal boilers alone
    sources:
      grate_boilers:
        type: boiler
        carrier: coal
        units: 2
        capacity: 24 MW         # both together
        efficiency: 83%
        min_load: 25%
        min_load_efficiency: 76%
        start_cost: 4000 PLN  # assumed
        maintenance: 25 PLN/MWh  # assumed
      gas_boiler: {type: boiler, carrier: gas, capacity: 8 MW, efficiency: 92%}   # for the summer and the peaks

  engines:
    title: With two engines
    based_on: coal
    sources:
      engines:
        type: chp
        carrier: gas
        units: 2
        capacity: 5.2 MW
        power: 5 MW
        credit: power_sold
        efficiency: 86%
        min_load: 60%
        start_cost: 200 PLN  # assumed
        unavailable: [{from: 07-01, to: 07-14}]
        premium: {price: 150 PLN/MWh, years: 15}  # assumed
        reference_efficiencies: natural_gas
        investment: 24000000 PLN  # assumed
        maintenance: 45 PLN/MWh  # assumed
        life: 15

  flexible:
    title: Engines, electric boiler, tank
    based_on: engines
    # foresight: 36 h           # plans each noon on the day-ahead prices, in place of knowing the year
    sources:
      electric_boiler: {type: boiler, carrier: power_bought, capacity: 4 MW, efficiency: 99%, investment: 2000000 PLN, life: 20}  # assumed
      tank: {type: store, size: 60 MWh, capacity: 10 MW, standing_loss: 0.05%/h, investment: 3000000 PLN, maintenance: 0.5%, life: 30}  # assumed
