# Which plants should cover the base, the semi-peak and the peak of a heat network's load?
# Every figure here is an assumption. Put your own in their place.
heatworth: 1
title: Covering a load curve at least cost
currency: EUR
years: 25
discount_rate: 6%
reference: gas_boiler

# The load-duration curve: the load that is reached for at least so many hours.
screening:
  hours: [0 h, 500 h, 2000 h, 5000 h, 8760 h]
  load: [50 MW, 38 MW, 26 MW, 10 MW, 5 MW]

# Each price is with its carbon cost, and per MWh of net value.
carriers:
  gas: {price: 52 EUR/MWh}  # assumed
  wood_chips: {price: 27 EUR/MWh}  # assumed
  electricity: {price: 70 EUR/MWh}  # assumed

# Each variant describes one kind of plant. Its curve is per kW, so the size and hours given do not decide the mix.
variants:
  gas_boiler:
    sources:
      plant: {type: boiler, carrier: gas, capacity: 10 MW, full_load_hours: 4000 h, efficiency: 94%, investment: 110 EUR/kW, maintenance: 2%, life: 25}  # assumed
  wood_boiler:
    sources:
      plant:
        type: boiler
        carrier: wood_chips
        capacity: 10 MW
        full_load_hours: 4000 h
        efficiency: 88%
        investment: 520 EUR/kW  # assumed
        maintenance: 3%
        costs: {ash_and_handling: 2 EUR/MWh}
        life: 25
  heat_pump:
    sources:
      plant: {type: heat_pump, carrier: electricity, capacity: 10 MW, full_load_hours: 4000 h, cop: 3.0, investment: 1100 EUR/kW, maintenance: 1.5%, life: 25}  # assumed
