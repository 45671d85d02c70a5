# Does a hot-water tank pay at a CHP plant, and how large must it be?
# The inputs are those of Bartnik and others (2018), section 3, but for the base price and the steam limit, which we assume.
# For a year of real prices, see the end of this file.
heatworth: 1
title: Heat tank at a CHP plant
currency: PLN
exchange_rates: {USD: 3.6 PLN}    # the paper's outlay curves are in USD
years: 15
discount_rate: 6%                 # continuous, as every rate in a tank study
tax: {rate: 19%}

tank:
  extraction_enthalpy: 2600 kJ/kg     # the steam before the base heater
  condenser_enthalpy: 2355 kJ/kg      # the same steam, had it gone on to the condenser
  condensate_enthalpy: 305 kJ/kg      # the water behind the heater
  electromechanical_efficiency: 95%
  own_use: 7%
  temperature_rise: 25 K
  # What the turbine can give on top of the load.
  max_extra_steam: 20 kg/s  # assumed
  volume: 16500 m3                    # leave it out for the largest that the turbine can fill

  investment: non_pressure            # or pressure, or {coefficient: 9000 PLN, exponent: 0.64}
  construction_factor: 1.03
  maintenance: 3%
  # pumping_cost: 0.3 PLN/MWh         # of heat through the tank; the paper's figures leave it out

  # A day of two prices, and a year of two seasons.
  base_price: 150 PLN/MWh  # assumed
  peak_price: 190 PLN/MWh  # assumed
  charging_hours: 12 h
  heating_days: 225
  season_ratio: 5
  settlement: guaranteed_peak         # or market: only what is really shifted earns the difference

  # On real prices, put these two in place of the six above. Without a volume, the best one is then found.
  # prices: {file: day-ahead-prices.csv}
  # heat_load: {file: network-load.csv, unit: MW}
