# A small network that sells its heat: renew the coal boiler, or build a heat pump with a gas boiler for the peak?
# Every price, outlay and efficiency here is an assumption. Put your own in their place.
heatworth: 1
title: Small network, 4,400 MWh a year
currency: PLN
years: 20
discount_rate: [7%, 6.5%, 6%]     # any rate or price may be a list by year; the last value holds
income_discount_rate: 7%          # revenue may have a rate of its own
inflation: 3%
tax: {rate: 19%, depreciation_years: 10}

carriers:
  coal:
    price: 750 PLN/t  # assumed
    heating_value: 25 MJ/kg
    co2: 94.7 kg/GJ
    carbon_price: [0 PLN/t, 0 PLN/t, 190 PLN/t, 240 PLN/t]  # assumed
  gas:
    price: 260 PLN/MWh  # assumed
    net_to_gross: 90.3%           # it is billed by its gross value
    standing_charge: 14000 PLN  # assumed
    co2: 200 kg/MWh
    carbon_price: [0 PLN/t, 0 PLN/t, 190 PLN/t, 240 PLN/t]  # assumed
  # Its price has its carbon in it already.
  electricity: {price: 620 PLN/MWh, co2: 550 kg/MWh}  # assumed

variants:
  coal:
    sales: {price: 105 PLN/GJ}  # assumed
    sources:
      boiler:
        type: boiler
        carrier: coal
        capacity: 2 MW
        output: 4400 MWh
        own_use: 12%              # lost in the pipes; all the rest is sold
        efficiency: 80%
        investment: 1400000 PLN  # assumed
        maintenance: 4%
        costs:
          staff: {amount: 90000 PLN, escalation: 4%}  # assumed
        life: 25

  hybrid:
    sales: {price: 105 PLN/GJ}  # assumed
    sources:
      heat_pump:
        type: heat_pump
        carrier: electricity
        capacity: 900 kW
        output: 3700 MWh
        own_use: 12%
        cop: 3.0
        # Built in two stages.
        investment: {-1: 1200000 PLN, 0: 2600000 PLN}  # assumed
        subsidy: {share: 30%, cap: 700000 PLN}  # assumed
        loan: {share: 30%, rate: 7%, years: 12, commission: 0.5%, repayment: annuity}
        maintenance: 2%
        costs:
          staff: {amount: 40000 PLN, escalation: 4%}  # assumed
        life: 20
      peak_boiler:
        type: boiler
        carrier: gas
        capacity: 1100 kW
        output: 700 MWh
        own_use: 12%
        efficiency: 93%
        investment: 420 PLN/kW  # assumed
        maintenance: 9000 PLN
        life: 15
