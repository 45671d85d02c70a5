# A house whose coal boiler must go: pellets, or a heat pump with or without insulation? With VAT, grants and a loan.
# Every price, outlay and grant here is an assumption. Put your own in their place.
heatworth: 1
title: House near Kraków, replacing coal
currency: PLN
years: 20
discount_rate: 5%
inflation: 2.5%
vat: 23%                # so amounts are net; works in a house bear their own rate
calendar: {align: weekday, holidays: PL}
building: {floor_area: 160 m2}

# The cover of the report: heatworth run house.yaml --out report.docx
report:
  author: Your name and firm
  client: The owner

demand:
  heat: 21 MWh          # or fuel_bill: {amount: 4.5 t, carrier: coal, efficiency: 70%}
  hot_water: 3 MWh
  hot_water_temperature: 52 °C
  climate: krakow
  flow_temperature: {outdoor: [-20 °C, 15 °C], flow: [60 °C, 32 °C]}

# Pollutants are the EMEP/EEA guidebook's factors for boilers up to 50 kW, taken second-hand.
carriers:
  coal:
    price: 1250 PLN/t  # assumed
    heating_value: 26 MJ/kg
    co2: 94.7 kg/GJ
    primary_energy_factor: 1.1
    pollutants: {PM10: 225 g/GJ, NOx: 158 g/GJ}
  pellets:
    price: 1350 PLN/t  # assumed
    heating_value: 17 MJ/kg
    co2: 0
    primary_energy_factor: 0.2
    pollutants: {PM10: 60 g/GJ, NOx: 80 g/GJ}
  electricity:
    price: {tariff: G12w, zones: [0.60 PLN/kWh, 0.42 PLN/kWh]}  # assumed
    distribution: {tariff: G12w, zones: [0.42 PLN/kWh, 0.13 PLN/kWh]}  # assumed
    co2: 553 kg/MWh
    primary_energy_factor: 2.5

variants:
  coal:
    title: Coal, as today
    candidate: false    # it is the reference, but may not stay
    sources:
      boiler: {title: old coal boiler, type: boiler, carrier: coal, capacity: 20 kW, efficiency: 70%, maintenance: 300 PLN}

  pellets:
    title: Pellet boiler
    sources:
      boiler: {title: pellet boiler, type: boiler, carrier: pellets, capacity: 14 kW, efficiency: 88%, investment: 27000 PLN, vat: 8%, maintenance: 500 PLN, life: 20}  # assumed
    grants:             # heatworth grant writes these from a programme's rules
      clean_air: {title: Czyste Powietrze, share: 40%, cap: 8200 PLN}  # assumed

  pump:
    title: Heat pump
    sources:
      pump: {title: heat pump, type: heat_pump, carrier: electricity, capacity: 9 kW, cop: {carnot: 36%}, investment: 46000 PLN, vat: 8%, maintenance: 400 PLN, life: 20}  # assumed
      heater: {title: built-in heater, type: boiler, carrier: electricity, capacity: 6 kW, efficiency: 100%}
    grants:
      clean_air: {title: Czyste Powietrze, share: 40%, cap: 12600 PLN}  # assumed

  insulated:
    title: Insulation and heat pump
    # With less heat to give, the same radiators run cooler and a smaller pump will do.
    flow_temperature: {outdoor: [-20 °C, 15 °C], flow: [45 °C, 28 °C]}
    sources:
      pump: {title: heat pump, type: heat_pump, carrier: electricity, capacity: 6 kW, cop: {carnot: 36%}, investment: 36000 PLN, vat: 8%, maintenance: 400 PLN, life: 20}  # assumed
      heater: {title: built-in heater, type: boiler, carrier: electricity, capacity: 6 kW, efficiency: 100%}
    measures:
      walls: {title: wall insulation, area: 150 m2, u_before: 0.8 W/m2K, u_after: 0.2 W/m2K, investment: 260 PLN/m2, vat: 8%, life: 40}  # assumed
      loft: {title: loft insulation, saves: 2000 kWh, investment: 7000 PLN, vat: 8%, life: 40}  # assumed
    grants:
      clean_air: {title: "Czyste Powietrze: heat pump", share: 40%, covers: [pump], cap: 12600 PLN}  # assumed
      clean_air_insulation: {title: "Czyste Powietrze: insulation", share: 40%, covers: [walls, loft], cap: 19200 PLN}  # assumed
    loan: {amount: 30000 PLN, rate: 7%, years: 8, repayment: annuity}  # assumed
