# A block of 60 flats on district heating, as its invoice states it: stay, build a gas boiler house, or add a heat pump?
# Every price, outlay and efficiency here is an assumption. Put your own in their place.
heatworth: 1
title: Block of 60 flats on district heating
currency: PLN
years: 15
discount_rate: 6%
inflation: 2.5%
vat: 23%                # so amounts are net, as on the invoice
calendar: {align: weekday, holidays: PL}
building: {floor_area: 3300 m2, flats: 60}

demand:
  heat: 330 MWh
  hot_water: 130 MWh
  hot_water_temperature: 55 °C
  climate: poznan
  flow_temperature: {outdoor: [-18 °C, 15 °C], flow: [65 °C, 35 °C]}

carriers:
  network:
    title: district heat
    price: 78.50 PLN/GJ  # assumed
    distribution: 31.20 PLN/GJ  # assumed
    # The price of capacity and the fixed transmission rate, together.
    capacity_charge: 18500 PLN/MW/month  # assumed
    co2: 95 kg/GJ
  gas:
    price: 0.27 PLN/kWh  # assumed
    distribution: 0.05 PLN/kWh  # assumed
    net_to_gross: 90.3%
    capacity_charge: 5 PLN/kW/month  # assumed
    standing_charge: 1800 PLN  # assumed
    co2: 200 kg/MWh
    # From year 3. The other two have their carbon in their prices already.
    carbon_price: [0 PLN/t, 0 PLN/t, 190 PLN/t, 240 PLN/t]  # assumed
  electricity:
    price: 0.55 PLN/kWh  # assumed
    distribution: {tariff: G12w, zones: [0.42 PLN/kWh, 0.13 PLN/kWh]}  # assumed
    co2: 553 kg/MWh

variants:
  network:
    title: District heat
    ordered_capacity: {network: 260 kW}
    sources:
      substation: {title: substation, type: boiler, carrier: network, capacity: 255 kW, efficiency: 98%, maintenance: 2000 PLN}

  gas:
    title: Own gas boilers
    ordered_capacity: {gas: 300 kW}
    sources:
      boilers: {title: gas boilers, type: boiler, carrier: gas, capacity: 255 kW, efficiency: 95%, investment: 380000 PLN, maintenance: 3%, life: 20}  # assumed

  hybrid:
    title: District heat and a heat pump
    # The order stays, since an air pump gives least on the coldest day.
    ordered_capacity: {network: 260 kW}
    sources:
      substation: {title: substation, type: boiler, carrier: network, capacity: 255 kW, efficiency: 98%, maintenance: 2000 PLN}
      pump: {title: heat pump, type: heat_pump, carrier: electricity, capacity: 50 kW, cop: {carnot: 36%}, investment: 220000 PLN, maintenance: 2%, life: 18}  # assumed
