# A block of flats that needs 240 MWh of heat a year: a new gas boiler, a heat pump, or both?
# Every price, outlay and efficiency here is an assumption. Put your own in their place.
heatworth: 1
title: Block of flats, 240 MWh a year
currency: PLN
years: 20               # of operation; year 0 ends at commissioning
discount_rate: 6%       # nominal, so it includes inflation
inflation: 2.5%         # the growth of every price and cost that has none of its own
reference: gas          # the others are compared with this variant

carriers:
  gas:
    price: 3.20 PLN/m3  # assumed
    heating_value: 35 MJ/m3
    standing_charge: 2400 PLN
    co2: 55.4 kg/GJ
    # From year 3. Electricity's price has its carbon in it already.
    carbon_price: [0 PLN/t, 0 PLN/t, 190 PLN/t, 240 PLN/t]  # assumed
  electricity:
    price: 0.95 PLN/kWh  # assumed
    co2: [600 kg/MWh, 560 kg/MWh, 520 kg/MWh, 480 kg/MWh, 440 kg/MWh, 400 kg/MWh]  # by year; the last holds

variants:
  gas:
    title: Gas boiler
    sources:
      boiler:
        type: boiler
        carrier: gas
        capacity: 120 kW
        output: 240 MWh
        efficiency: 94%
        investment: 600 PLN/kW  # assumed
        maintenance: 3%       # of the investment, each year
        life: 20

  hybrid:
    title: Pump and boiler
    sources:
      heat_pump:
        type: heat_pump
        carrier: electricity
        capacity: 50 kW
        output: 205 MWh
        cop: 3.1              # the seasonal mean
        investment: 4200 PLN/kW  # assumed
        subsidy: 20%  # assumed
        # loan: {share: 30%, rate: 7%, years: 8}
        maintenance: 1.5%
        life: 20              # a shorter one is bought again, and what is left at the end is credited
      peak_boiler:
        type: boiler
        carrier: gas
        capacity: 70 kW
        output: 35 MWh
        efficiency: 94%
        investment: 600 PLN/kW  # assumed
        maintenance: 3%
        life: 20

  heat_pump:
    title: Heat pump alone
    sources:
      heat_pump:
        type: heat_pump
        carrier: electricity
        capacity: 120 kW
        output: 240 MWh
        cop: 2.8              # less, since it works in frost too
        investment: 4200 PLN/kW  # assumed
        subsidy: 20%  # assumed
        maintenance: 1.5%
        life: 20
