# Power plants that differ in size, life and building time, made equal by a standard plant.
# Every figure here is an assumption. Put your own in their place.
heatworth: 1
title: Three power plants, commissioned in the same year
currency: EUR
years: 40
discount_rate: 8%
reference: none               # each is compared with doing nothing
standard_payback_years: 10    # T_n; it turns on the plant criteria

# Each variant buys here the capacity and the output that it lacks against the largest.
equivalence:
  investment: 1500 EUR/kW  # assumed
  energy_cost: 60 EUR/MWh  # assumed
  peak: {investment: 600 EUR/kW, energy_cost: 90 EUR/MWh}  # assumed

carriers:
  lignite: {price: 2.4 EUR/GJ, co2: 101 kg/GJ, carbon_price: 30 EUR/t}  # assumed
  gas: {price: 26 EUR/MWh, co2: 56 kg/GJ, carbon_price: 30 EUR/t}  # assumed

variants:
  hydro:
    standard_plant: peak        # it works at the peak, so what it lacks is bought at peak prices
    sales: {price: 95 EUR/MWh}  # assumed
    sources:
      plant:
        type: generator
        capacity: 90 MW
        full_load_hours: 4200 h
        own_use: 1%
        investment: {-4: 300 EUR/kW, -3: 600 EUR/kW, -2: 800 EUR/kW, -1: 700 EUR/kW, 0: 400 EUR/kW}  # assumed
        maintenance: 1%
        outage_damage: {energy: 130 MWh, price: 2000 EUR/MWh}  # assumed
        life: 70                # what is left after 40 years is credited

  lignite:
    title: Lignite, shut after 25 years
    sales: {price: 95 EUR/MWh}  # assumed
    sources:
      plant:
        type: generator
        carrier: lignite
        capacity: 110 MW
        full_load_hours: 6000 h
        efficiency: 37%
        own_use: 9%
        investment: {-2: 600 EUR/kW, -1: 1100 EUR/kW, 0: 700 EUR/kW}  # assumed
        maintenance: 3%
        # Or an amount a year.
        outage_damage: {energy: 200 MWh, price: 2000 EUR/MWh}  # assumed
        life: 30
        retirement: {year: 25, salvage: 4%}                     # shut early; the standard plant takes over

  gas:
    sales: {price: 95 EUR/MWh}  # assumed
    sources:
      plant:
        type: generator
        carrier: gas
        capacity: 100 MW
        full_load_hours: 5500 h
        efficiency: 39%
        own_use: 3%
        investment: {-1: 400 EUR/kW, 0: 500 EUR/kW}  # assumed
        maintenance: 2.5%
        outage_damage: {energy: 180 MWh, price: 2000 EUR/MWh}  # assumed
        life: 25                # bought again in years 24 and 25, as it was staged
