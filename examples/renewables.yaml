# Three projects that sell their output, judged by NPV, benefit-cost ratio, IRR and payback. The criteria need not agree.
# Every figure here is an assumption. Put your own in their place.
heatworth: 1
title: Wind, PV or small hydro
currency: EUR
years: 25
discount_rate: 7%
inflation: 2%
reference: none       # each is compared with doing nothing
tax: {rate: 19%, depreciation_years: 15}

variants:
  wind:
    sales: {price: 75 EUR/MWh}  # assumed
    sources:
      turbines: {type: generator, capacity: 12 MW, full_load_hours: 2900 h, own_use: 2%, investment: {-1: 500 EUR/kW, 0: 1100 EUR/kW}, maintenance: 42 EUR/kW, life: 25}  # assumed
  pv:
    # It sells when the sun has lowered the price.
    sales: {price: 68 EUR/MWh}  # assumed
    sources:
      modules: {type: generator, capacity: 5 MW, full_load_hours: 1100 h, investment: 480 EUR/kW, maintenance: 9 EUR/kW, life: 25}  # assumed
      inverters: {type: other, investment: 220000 EUR, life: 13}  # assumed
  hydro:
    title: Hydro on a feed-in tariff
    sales: {price: 95 EUR/MWh}  # assumed
    sources:
      plant: {type: generator, capacity: 800 kW, full_load_hours: 5200 h, own_use: 1%, investment: {-2: 1200 EUR/kW, -1: 1600 EUR/kW, 0: 1200 EUR/kW}, maintenance: 1.5%, life: 50}  # assumed
