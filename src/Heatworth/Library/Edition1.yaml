# Edition 1 of the library. A released edition never changes: studies rest on it.
# docs/technologies.md tells how it was made. The first group of figures that applies and gives a key wins.
# Outlays are in the money of 2025, and all amounts are without VAT. Efficiencies are on the net heating value.
sources:
  assumed: ["Heatworth's own assumption, 2026", "własne założenie Heatworth, 2026"]
  assumed_pl:
    - "Heatworth's own assumption for Poland, 2026; it rests on no catalogue"
    - "własne założenie Heatworth dla Polski, 2026; nie opiera się na żadnym katalogu"
  dea_buildings:
    - "Danish Energy Agency, Technology Data (individual heating, 2021), Denmark; CC BY 4.0, units converted"
    - "Duńska Agencja Energii, Technology Data (ogrzewanie indywidualne, 2021), Dania; CC BY 4.0, jednostki przeliczone"
  dea_plants:
    - "Danish Energy Agency, Technology Data (electricity and district heating, 2023), Denmark; CC BY 4.0, units converted"
    - "Duńska Agencja Energii, Technology Data (elektroenergetyka i ciepłownictwo, 2023), Dania; CC BY 4.0, jednostki przeliczone"
  dea_stores:
    - "Danish Energy Agency, Technology Data (energy storage, 2025), Denmark; CC BY 4.0, units converted"
    - "Duńska Agencja Energii, Technology Data (magazyny energii, 2025), Dania; CC BY 4.0, jednostki przeliczone"
  dea_in_poland:
    - "an assumption for Poland, 2026: 90% of the Danish Energy Agency's Technology Data (CC BY 4.0), at 4.3 PLN to the euro"
    - "założenie dla Polski, 2026: 90% ceny z Technology Data Duńskiej Agencji Energii (CC BY 4.0), po kursie 4,3 zł za euro"
  kww:
    - "dena (2026), KWW-Technikkatalog Wärmeplanung 1.1, Germany; CC BY 4.0, adapted, quoted at second hand"
    - "dena (2026), KWW-Technikkatalog Wärmeplanung 1.1, Niemcy; CC BY 4.0, opracowanie, cytowane z drugiej ręki"
  metered_pumps:
    - "fitted in 2026 to metered pumps, mostly British, of HeatpumpMonitor.org and its contributors; CC BY 4.0"
    - "dopasowane w 2026 do opomiarowanych pomp, głównie brytyjskich, z HeatpumpMonitor.org i jego współtwórców; CC BY 4.0"
  kobize: ["KOBiZE, Poland, 2025, quoted at second hand", "KOBiZE, Polska, 2025, cytowane z drugiej ręki"]
  ebev: ["EBeV 2030, annex 2, Germany, as of April 2026", "EBeV 2030, załącznik 2, Niemcy, stan z kwietnia 2026"]
  polish_factors: ["Dz.U. 2023 poz. 697, Poland", "Dz.U. 2023 poz. 697, Polska"]
  german_factors: ["GModG, annexes 4 and 9, Germany, from 2027", "GModG, załączniki 4 i 9, Niemcy, od 2027"]
  polish_vat:
    - "Poland's reduced VAT on works in homes of up to 300 m² or flats of up to 150 m², 2026, quoted at second hand"
    - "obniżony VAT na roboty w domach do 300 m² i mieszkaniach do 150 m², Polska, 2026, cytowane z drugiej ręki"
  emep:
    - "EMEP/EEA guidebook, small combustion, Europe, extract of 2020; no substitute for KOBiZE's factors in a grant application"
    - "poradnik EMEP/EEA, małe źródła spalania, Europa, wyciąg z 2020; we wniosku o dotację nie zastępuje wskaźników KOBiZE"
  sophena: ["GreenDelta's Sophena, table of fuels, Germany, as of 2026", "Sophena firmy GreenDelta, tabela paliw, Niemcy, stan z 2026"]
  biomass: ["the convention that biomass emits no fossil CO2 where it burns", "umowa, że spalanie biomasy nie emituje kopalnego CO2"]
# Useful heat for space heating, by the last year of each period of building, before any insulation was added.
buildings:
  heat: {1966: 220 kWh/m2, 1985: 180 kWh/m2, 1992: 150 kWh/m2, 2002: 125 kWh/m2, 2013: 100 kWh/m2, 2020: 70 kWh/m2, 2200: 50 kWh/m2}
  hot_water: 24 kWh/m2
  ranges: {heat: [60%, 130%]}
technologies:
  air_heat_pump:
    title: ["Air-to-water heat pump", "Powietrzna pompa ciepła"]
    for: buildings
    takes: electricity
    least_load: 25%
    figures:
      - {from: metered_pumps, when: [hourly], keys: {cop: {carnot: 35.5%}}, ranges: {cop.carnot: [85%, 115%]}}
      - {from: assumed, when: [yearly], keys: {cop: 3.0}, ranges: {cop: [85%, 115%]}}
      - from: assumed
        when: [hourly]
        keys: {capacity_curve: {outdoor: [-20 °C, -7 °C], share: [70%, 100%]}, max_flow_temperature: 70 °C}
      - {from: dea_buildings, keys: {type: heat_pump, life: 16}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 42000 PLN, at: 10 kW, exponent: 0.75}, maintenance: 1.2%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: kww, when: [DE], keys: {investment: {amount: 15300 EUR, at: 10 kW, exponent: 0.69}}}
      - {from: assumed, when: [DE], keys: {maintenance: 1.5%}, ranges: {investment.amount: [70%, 130%]}}
      - from: dea_buildings
        when: [DK]
        keys: {investment: {amount: 12700 EUR, at: 7 kW, exponent: 0.78}, maintenance: 2.3%}
        ranges: {investment.amount: [74%, 128%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  ground_heat_pump:
    title: ["Ground-source heat pump, with its boreholes", "Gruntowa pompa ciepła z odwiertami"]
    for: buildings
    takes: electricity
    least_load: 25%
    figures:
      - from: assumed
        when: [hourly]
        keys: {cop: {carnot: 42%, source_temperature: 3 °C}, max_flow_temperature: 65 °C}
        ranges: {cop.carnot: [85%, 115%]}
      - {from: dea_buildings, when: [yearly], keys: {cop: 3.55}}
      - {from: dea_buildings, keys: {type: heat_pump, life: 20}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 72000 PLN, at: 10 kW, exponent: 0.8}, maintenance: 0.8%}
        ranges: {investment.amount: [75%, 135%]}
      - from: dea_buildings
        when: [DE, DK]
        keys: {investment: {amount: 17300 EUR, at: 7 kW, exponent: 0.69}, maintenance: 1.5%}
        ranges: {investment.amount: [81%, 118%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  gas_boiler:
    title: ["Condensing gas boiler", "Gazowy kocioł kondensacyjny"]
    for: buildings
    takes: gas
    figures:
      - {from: dea_buildings, keys: {type: boiler, efficiency: 97%, life: 20}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 18000 PLN, at: 20 kW, exponent: 0.6}, maintenance: 2.5%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: kww, when: [DE], keys: {investment: {amount: 16700 EUR, at: 20 kW, exponent: 0.52}}}
      - {from: assumed, when: [DE], keys: {maintenance: 2%}, ranges: {investment.amount: [70%, 130%]}}
      - from: dea_buildings
        when: [DK]
        keys: {investment: {amount: 4780 EUR, at: 14 kW, exponent: 0.58}, maintenance: 5%}
        ranges: {investment.amount: [85%, 120%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  gas_boiler_room:
    title: ["Gas boiler room of a block", "Kotłownia gazowa budynku wielorodzinnego"]
    for: buildings
    takes: gas
    figures:
      - {from: dea_buildings, keys: {type: boiler, efficiency: 101%, life: 25}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 280000 PLN, at: 250 kW, exponent: 0.7}, maintenance: 4%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: kww, when: [DE], keys: {investment: {amount: 38600 EUR, at: 100 kW, exponent: 0.52}}}
      - {from: assumed, when: [DE], keys: {maintenance: 3%}, ranges: {investment.amount: [70%, 130%]}}
      - from: dea_buildings
        when: [DK]
        keys: {investment: {amount: 33800 EUR, at: 400 kW, exponent: 0.58}, maintenance: 2.5%}
        ranges: {investment.amount: [73%, 143%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  oil_boiler:
    title: ["Oil boiler", "Kocioł olejowy"]
    for: buildings
    takes: oil
    figures:
      - {from: dea_buildings, keys: {type: boiler, efficiency: 92%, life: 20}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 24000 PLN, at: 20 kW, exponent: 0.6}, maintenance: 2.5%}
        ranges: {investment.amount: [75%, 135%]}
      - from: dea_buildings
        when: [DE, DK]
        keys: {investment: {amount: 6910 EUR, at: 20 kW, exponent: 0.59}, maintenance: 3.3%}
        ranges: {investment.amount: [85%, 124%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  pellet_boiler:
    title: ["Pellet boiler", "Kocioł na pellet"]
    for: buildings
    takes: pellets
    figures:
      - {from: dea_buildings, keys: {type: boiler, efficiency: 84%, life: 20}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 24000 PLN, at: 15 kW, exponent: 0.75}, maintenance: 3%}
        ranges: {investment.amount: [75%, 135%]}
      - from: dea_buildings
        when: [DE, DK]
        keys: {investment: {amount: 13500 EUR, at: 10 kW, exponent: 0.61}, maintenance: 3.4%}
        ranges: {investment.amount: [87%, 118%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  log_boiler:
    title: ["Log boiler", "Kocioł zgazowujący drewno"]
    for: buildings
    takes: wood
    figures:
      - {from: dea_buildings, keys: {type: boiler, efficiency: 83%, life: 20}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 26000 PLN, at: 25 kW, exponent: 0.7}, maintenance: 2%}
        ranges: {investment.amount: [75%, 135%]}
      - from: dea_buildings
        when: [DE, DK]
        keys: {investment: {amount: 6560 EUR, at: 25 kW}, maintenance: 8.2%}
        ranges: {investment.amount: [85%, 120%]}
      - {from: assumed, keys: {investment: {exponent: 0.7}}}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  electric_heater:
    title: ["Electric heater or small electric boiler", "Grzałka lub mały kocioł elektryczny"]
    for: buildings
    takes: electricity
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 99%, life: 20}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 3000 PLN, at: 9 kW, exponent: 0.6}, maintenance: 1%}
        ranges: {investment.amount: [75%, 135%]}
      - from: assumed
        when: [DE, DK]
        keys: {investment: {amount: 1000 EUR, at: 9 kW, exponent: 0.6}, maintenance: 1%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  substation:
    title: ["District-heating substation", "Węzeł cieplny"]
    for: buildings
    takes: district_heat
    figures:
      - {from: assumed, keys: {efficiency: 98%}}
      - {from: dea_buildings, keys: {type: boiler, life: 25}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 90000 PLN, at: 100 kW, exponent: 0.5}, maintenance: 2%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: kww, when: [DE], keys: {investment: {amount: 12000 EUR, at: 100 kW, exponent: 0.38}}}
      - {from: assumed, when: [DE], keys: {maintenance: 1.5%}, ranges: {investment.amount: [70%, 130%]}}
      - from: dea_buildings
        when: [DK]
        keys: {investment: {amount: 14200 EUR, at: 160 kW, exponent: 0.39}, maintenance: 0.96%}
        ranges: {investment.amount: [85%, 120%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  old_coal_boiler:
    title: ["Existing coal boiler", "Istniejący kocioł węglowy"]
    for: buildings
    takes: coal
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 65%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 400 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 250 EUR}}
  old_gas_boiler:
    title: ["Existing gas boiler", "Istniejący kocioł gazowy"]
    for: buildings
    takes: gas
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 85%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 450 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 280 EUR}}
  old_oil_boiler:
    title: ["Existing oil boiler", "Istniejący kocioł olejowy"]
    for: buildings
    takes: oil
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 82%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 550 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 300 EUR}}
  old_lpg_boiler:
    title: ["Existing LPG boiler", "Istniejący kocioł na gaz płynny"]
    for: buildings
    takes: lpg
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 85%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 450 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 280 EUR}}
  old_pellet_boiler:
    title: ["Existing pellet boiler", "Istniejący kocioł na pellet"]
    for: buildings
    takes: pellets
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 80%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 700 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 450 EUR}}
  old_wood_boiler:
    title: ["Existing wood boiler", "Istniejący kocioł na drewno"]
    for: buildings
    takes: wood
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 62%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 400 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 250 EUR}}
  old_electric_heating:
    title: ["Existing electric heating", "Istniejące ogrzewanie elektryczne"]
    for: buildings
    takes: electricity
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 99%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 50 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 30 EUR}}
  old_substation:
    title: ["Existing district-heating substation", "Istniejący węzeł cieplny"]
    for: buildings
    takes: district_heat
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 98%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 300 PLN}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 100 EUR}}
  solar_collectors:
    title: ["Flat collectors on a roof", "Płaskie kolektory dachowe"]
    for: buildings
    simulated: true
    figures:
      - {from: assumed, keys: {tilt: 45, peak_efficiency: 78%, a1: 3.6 W/m2K, a2: 0.014 W/m2K2, fluid_temperature: 55 °C}}
      - {from: dea_buildings, keys: {type: solar, life: 25}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 16000 PLN, at: 6 m2, exponent: 0.84}, maintenance: 1.2%}
        ranges: {investment.amount: [75%, 135%]}
      - from: dea_buildings
        when: [DE, DK]
        keys: {investment: {amount: 5080 EUR, at: 6 m2, exponent: 0.84}, maintenance: 1.2%}
        ranges: {investment.amount: [85%, 120%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  rooftop_pv:
    title: ["Rooftop PV", "Fotowoltaika dachowa"]
    for: buildings
    simulated: true
    figures:
      - {from: assumed, keys: {tilt: 35, life: 25}}
      - {from: dea_plants, keys: {type: pv, degradation: 0.4%}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 21000 PLN, at: 6 kW, exponent: 0.86}, maintenance: 1.5%}
        ranges: {investment.amount: [75%, 135%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 9370 EUR, at: 6.3 kW, exponent: 0.86}, maintenance: 1.1%}
        ranges: {investment.amount: [95%, 105%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  home_battery:
    title: ["Battery", "Magazyn energii"]
    for: buildings
    simulated: true
    figures:
      - {from: assumed, keys: {type: battery, efficiency: 90%, charging_time: 2 h, life: 15}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 20000 PLN, at: 10 kWh, exponent: 0.85}, maintenance: 0.5%}
        ranges: {investment.amount: [75%, 135%]}
      - from: assumed
        when: [DE, DK]
        keys: {investment: {amount: 5500 EUR, at: 10 kWh, exponent: 0.85}, maintenance: 0.5%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  buffer_tank:
    title: ["Buffer tank", "Zbiornik buforowy"]
    for: buildings
    simulated: true
    figures:
      - {from: assumed, keys: {type: store, temperature_rise: 20 K, standing_loss: 0.5%/h, charging_time: 2 h, life: 25}}
      - from: assumed_pl
        when: [PL]
        keys: {investment: {amount: 4000 PLN, at: 12 kWh, exponent: 0.6}, maintenance: 0.5%}
        ranges: {investment.amount: [75%, 135%]}
      - from: assumed
        when: [DE, DK]
        keys: {investment: {amount: 1500 EUR, at: 12 kWh, exponent: 0.6}, maintenance: 0.5%}
        ranges: {investment.amount: [75%, 135%]}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  gas_engine:
    title: ["Gas engine", "Silnik gazowy (kogeneracja)"]
    for: networks
    takes: gas
    gives: electricity
    figures:
      - {from: dea_plants, keys: {type: chp, efficiency: 92.4%, power_to_heat: 0.95, life: 25}}
      - {from: dea_plants, when: [planned], keys: {min_load: 50%}}
      - {from: assumed, when: [planned], keys: {min_run_time: 2 h}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 14000000 PLN, at: 3 MW}, maintenance: 48 PLN/kW, costs: {variable: 26 PLN/MWh}}
        ranges: {investment.amount: [95%, 116%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 3610000 EUR, at: 3 MW}, maintenance: 12 EUR/kW, costs: {variable: 6.8 EUR/MWh}}
        ranges: {investment.amount: [95%, 116%]}
      - {from: assumed, keys: {investment: {exponent: 0.85}}}
  biogas_engine:
    title: ["Biogas engine", "Silnik biogazowy (kogeneracja)"]
    for: networks
    takes: biogas
    gives: electricity
    figures:
      - {from: dea_plants, keys: {type: chp, efficiency: 88.7%, power_to_heat: 0.86, life: 25, renewable_share: 100%}}
      - {from: dea_plants, when: [planned], keys: {min_load: 50%}}
      - {from: assumed, when: [planned], keys: {min_run_time: 2 h}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 12700000 PLN, at: 3 MW}, maintenance: 43 PLN/kW, costs: {variable: 33 PLN/MWh}}
        ranges: {investment.amount: [84%, 126%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 3270000 EUR, at: 3 MW}, maintenance: 11 EUR/kW, costs: {variable: 8.6 EUR/MWh}}
        ranges: {investment.amount: [84%, 126%]}
      - {from: assumed, keys: {investment: {exponent: 0.85}}}
  gas_turbine:
    title: ["Gas turbine", "Turbina gazowa (kogeneracja)"]
    for: networks
    takes: gas
    gives: electricity
    figures:
      - {from: dea_plants, keys: {type: chp, efficiency: 83%, power_to_heat: 0.73, life: 25}}
      - {from: dea_plants, when: [planned], keys: {min_load: 23%}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 68800000 PLN, at: 25 MW}, maintenance: 74 PLN/kW, costs: {variable: 20 PLN/MWh}}
        ranges: {investment.amount: [82%, 137%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 17800000 EUR, at: 25 MW}, maintenance: 19 EUR/kW, costs: {variable: 5.3 EUR/MWh}}
        ranges: {investment.amount: [82%, 137%]}
      - {from: assumed, keys: {investment: {exponent: 0.85}}}
  wood_chip_chp:
    title: ["Wood-chip CHP with flue-gas condensation", "Elektrociepłownia na zrębki z kondensacją spalin"]
    for: networks
    takes: wood_chips
    gives: electricity
    figures:
      - {from: assumed, keys: {efficiency: 103%}}
      - {from: dea_plants, keys: {type: chp, power_to_heat: 0.143, life: 25, renewable_share: 100%}}
      - {from: dea_plants, when: [planned], keys: {min_load: 20%}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 95700000 PLN, at: 20.5 MW}, maintenance: 210 PLN/kW, costs: {variable: 6.8 PLN/MWh}}
        ranges: {investment.amount: [87%, 118%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 24700000 EUR, at: 20.5 MW}, maintenance: 54 EUR/kW, costs: {variable: 1.8 EUR/MWh}}
        ranges: {investment.amount: [87%, 118%]}
      - {from: assumed, keys: {investment: {exponent: 0.85}}}
  wood_chip_boiler:
    title: ["Wood-chip boiler with flue-gas condensation", "Kocioł na zrębki z kondensacją spalin"]
    for: networks
    takes: wood_chips
    figures:
      - {from: assumed, keys: {efficiency: 105%}}
      - {from: dea_plants, keys: {type: boiler, life: 25, renewable_share: 100%}}
      - {from: dea_plants, when: [planned], keys: {min_load: 20%}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 24400000 PLN, at: 6.84 MW}, maintenance: 170 PLN/kW, costs: {variable: 14 PLN/MWh}}
        ranges: {investment.amount: [87%, 118%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 6300000 EUR, at: 6.84 MW}, maintenance: 43 EUR/kW, costs: {variable: 3.6 EUR/MWh}}
        ranges: {investment.amount: [87%, 118%]}
      - {from: dea_plants, keys: {investment: {exponent: 0.83}}}
  gas_peak_boiler:
    title: ["Gas boiler of a network", "Ciepłowniczy kocioł gazowy"]
    for: networks
    takes: gas
    least_load: 15%
    figures:
      - {from: dea_plants, keys: {type: boiler, efficiency: 103%, life: 25}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 3100000 PLN, at: 10 MW}, maintenance: 10 PLN/kW, costs: {variable: 5.7 PLN/MWh}}
        ranges: {investment.amount: [58%, 417%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 801000 EUR, at: 10 MW}, maintenance: 2.6 EUR/kW, costs: {variable: 1.5 EUR/MWh}}
        ranges: {investment.amount: [58%, 417%]}
      - {from: kww, keys: {investment: {exponent: 0.72}}}
  electric_boiler:
    title: ["Electric boiler of a network", "Ciepłowniczy kocioł elektryczny"]
    for: networks
    takes: electricity
    least_load: 5%
    figures:
      - {from: dea_plants, keys: {type: boiler, efficiency: 99%, life: 20}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 3870000 PLN, at: 5 MW}, maintenance: 5.5 PLN/kW, costs: {variable: 4.6 PLN/MWh}}
        ranges: {investment.amount: [67%, 167%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 1000000 EUR, at: 5 MW}, maintenance: 1.4 EUR/kW, costs: {variable: 1.2 EUR/MWh}}
        ranges: {investment.amount: [67%, 167%]}
      - {from: assumed, keys: {investment: {exponent: 0.85}}}
  large_air_heat_pump:
    title: ["Air-source heat pump of a network", "Ciepłownicza powietrzna pompa ciepła"]
    for: networks
    takes: electricity
    figures:
      - from: assumed
        when: [hourly]
        keys: {cop: {carnot: 50%}, capacity_curve: {outdoor: [-20 °C, 0 °C], share: [55%, 100%]}, max_flow_temperature: 90 °C}
        ranges: {cop.carnot: [88%, 112%]}
      - {from: dea_plants, when: [yearly], keys: {cop: 2.95}}
      - {from: dea_plants, keys: {type: heat_pump, life: 25}}
      - {from: dea_plants, when: [planned], keys: {min_load: 25%}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 14700000 PLN, at: 3 MW}, maintenance: 10 PLN/kW, costs: {variable: 11 PLN/MWh}}
        ranges: {investment.amount: [80%, 150%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 3810000 EUR, at: 3 MW}, maintenance: 2.7 EUR/kW, costs: {variable: 2.9 EUR/MWh}}
        ranges: {investment.amount: [80%, 150%]}
      - {from: dea_plants, keys: {investment: {exponent: 0.78}}}
  waste_heat_pump:
    title: ["Heat pump on waste heat", "Pompa ciepła na cieple odpadowym"]
    for: networks
    takes: electricity
    figures:
      - from: assumed
        when: [hourly]
        keys: {cop: {carnot: 50%, source_temperature: 20 °C}, max_flow_temperature: 90 °C}
        ranges: {cop.carnot: [88%, 112%]}
      - {from: dea_plants, when: [yearly], keys: {cop: 4.2}}
      - {from: dea_plants, keys: {type: heat_pump, life: 25}}
      - {from: dea_plants, when: [planned], keys: {min_load: 25%}}
      - from: dea_in_poland
        when: [PL]
        keys: {investment: {amount: 13300000 PLN, at: 3 MW}, maintenance: 10 PLN/kW, costs: {variable: 11 PLN/MWh}}
        ranges: {investment.amount: [78%, 133%]}
      - from: dea_plants
        when: [DE, DK]
        keys: {investment: {amount: 3430000 EUR, at: 3 MW}, maintenance: 2.7 EUR/kW, costs: {variable: 2.9 EUR/MWh}}
        ranges: {investment.amount: [78%, 133%]}
      - {from: dea_plants, keys: {investment: {exponent: 0.73}}}
  old_coal_plant:
    title: ["Existing coal boilers of a network", "Istniejące ciepłownicze kotły węglowe"]
    for: networks
    takes: steam_coal
    figures:
      - {from: assumed, keys: {type: boiler, efficiency: 82%}}
      - {from: assumed_pl, when: [PL], keys: {maintenance: 90 PLN/kW, costs: {variable: 15 PLN/MWh}}}
      - {from: assumed, when: [DE, DK], keys: {maintenance: 35 EUR/kW, costs: {variable: 5 EUR/MWh}}}
  solar_field:
    title: ["Collector field", "Pole kolektorów słonecznych"]
    for: networks
    simulated: true
    figures:
      - from: assumed
        keys: {tilt: 35, peak_efficiency: 80%, a1: 2.5 W/m2K, a2: 0.01 W/m2K2, fluid_temperature: 65 °C, investment: {exponent: 0.85}}
      - {from: dea_plants, keys: {type: solar, life: 30, maintenance: 0.08%}}
      - {from: dea_in_poland, when: [PL], keys: {investment: {amount: 12600000 PLN, at: 13000 m2}}}
      - {from: dea_plants, when: [DE, DK], keys: {investment: {amount: 3240000 EUR, at: 13000 m2}}}
      - {from: assumed, keys: {}, ranges: {investment.amount: [85%, 140%]}}
  steel_tank:
    title: ["Steel heat tank", "Stalowy akumulator ciepła"]
    for: networks
    simulated: true
    figures:
      - {from: dea_stores, keys: {type: store, temperature_rise: 55 K, standing_loss: 0.00775%/h, maintenance: 0.29%, life: 40}}
      - {from: assumed, keys: {charging_time: 6 h, investment: {exponent: 0.6}}}
      - {from: dea_in_poland, when: [PL], keys: {investment: {amount: 2590000 PLN, at: 175 MWh}}, ranges: {investment.amount: [73%, 269%]}}
      - {from: dea_stores, when: [DE, DK], keys: {investment: {amount: 668000 EUR, at: 175 MWh}}, ranges: {investment.amount: [73%, 269%]}}
  pit_store:
    title: ["Pit store", "Ziemny sezonowy magazyn ciepła"]
    for: networks
    simulated: true
    figures:
      - {from: dea_stores, keys: {type: store, temperature_rise: 55 K, standing_loss: 0.006%/h, life: 30}}
      - from: assumed
        keys: {charging_time: 150 h, carry_over: true, maintenance: 0.5%, investment: {exponent: 0.7}}
        ranges: {investment.amount: [80%, 160%]}
      - {from: dea_in_poland, when: [PL], keys: {investment: {amount: 23300000 PLN, at: 4500 MWh}}}
      - {from: dea_stores, when: [DE, DK], keys: {investment: {amount: 6010000 EUR, at: 4500 MWh}}}
measures:
  wall_insulation:
    title: ["Wall insulation", "Ocieplenie ścian"]
    for: buildings
    figures:
      - {from: assumed, keys: {u_before: 0.8 W/m2K, u_after: 0.2 W/m2K, life: 30}}
      - {from: assumed_pl, when: [PL], keys: {investment: 300 PLN/m2}, ranges: {investment: [80%, 135%]}}
      - {from: assumed, when: [DE, DK], keys: {investment: 200 EUR/m2}, ranges: {investment: [80%, 135%]}}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  roof_insulation:
    title: ["Roof or loft insulation", "Ocieplenie dachu lub stropu"]
    for: buildings
    figures:
      - {from: assumed, keys: {u_before: 0.6 W/m2K, u_after: 0.15 W/m2K, life: 30}}
      - {from: assumed_pl, when: [PL], keys: {investment: 160 PLN/m2}, ranges: {investment: [80%, 135%]}}
      - {from: assumed, when: [DE, DK], keys: {investment: 90 EUR/m2}, ranges: {investment: [80%, 135%]}}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  new_windows:
    title: ["New windows", "Wymiana okien"]
    for: buildings
    figures:
      - {from: assumed, keys: {u_before: 2.6 W/m2K, u_after: 0.9 W/m2K, life: 30}}
      - {from: assumed_pl, when: [PL], keys: {investment: 1300 PLN/m2}, ranges: {investment: [80%, 135%]}}
      - {from: assumed, when: [DE, DK], keys: {investment: 650 EUR/m2}, ranges: {investment: [80%, 135%]}}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
  radiator_valves:
    title: ["Thermostatic valves and balancing, for a house", "Zawory termostatyczne i regulacja instalacji w domu"]
    for: buildings
    figures:
      - {from: assumed, keys: {saves: 6%, life: 15}}
      - {from: assumed_pl, when: [PL], keys: {investment: 2500 PLN}, ranges: {investment: [80%, 135%]}}
      - {from: assumed, when: [DE, DK], keys: {investment: 1200 EUR}, ranges: {investment: [80%, 135%]}}
      - {from: polish_vat, when: [PL, vat], keys: {vat: 8%}}
fuels:
  electricity:
    title: ["Electricity from the grid", "Energia elektryczna z sieci"]
    figures:
      - {from: kobize, when: [PL], keys: {co2: 553 kg/MWh}}
      - {from: assumed, when: [DE], keys: {co2: 360 kg/MWh}}
      - {from: assumed, when: [DK], keys: {co2: 100 kg/MWh}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 2.5}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 1.5}}
      - {from: assumed_pl, when: [PL], keys: {price: 0.89 PLN/kWh}, ranges: {price: [85%, 130%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 0.29 EUR/kWh}, ranges: {price: [85%, 130%]}}
  gas:
    title: ["Natural gas", "Gaz ziemny"]
    figures:
      - {from: ebev, keys: {net_to_gross: 90.3%}}
      - {from: assumed, keys: {heating_value: 36.5 MJ/m3}}
      - {from: kobize, when: [PL], keys: {co2: 56.16 kg/GJ}}
      - {from: ebev, when: [DE, DK], keys: {co2: 55.8 kg/GJ}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 1.1}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 1.1}}
      - {from: emep, keys: {pollutants: {PM2.5: 0.2 g/GJ, PM10: 0.2 g/GJ, NOx: 42 g/GJ, SOx: 0.3 g/GJ, BaP: 0.00000056 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 0.27 PLN/kWh}, ranges: {price: [80%, 150%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 0.1 EUR/kWh}, ranges: {price: [80%, 150%]}}
  coal:
    title: ["Hard coal for a house", "Węgiel kamienny opałowy"]
    figures:
      - {from: assumed, keys: {heating_value: 26 MJ/kg}}
      - {from: kobize, when: [PL], keys: {co2: 94.84 kg/GJ}}
      - {from: ebev, when: [DE, DK], keys: {co2: 93.6 kg/GJ}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 1.1}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 1.1}}
      - {from: emep, keys: {pollutants: {PM2.5: 201 g/GJ, PM10: 225 g/GJ, NOx: 158 g/GJ, SOx: 900 g/GJ, BaP: 0.27 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 1300 PLN/t}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 550 EUR/t}, ranges: {price: [80%, 140%]}}
  steam_coal:
    title: ["Fine coal for a heating plant", "Miał węglowy"]
    figures:
      - {from: assumed, keys: {heating_value: 22 MJ/kg}}
      - {from: kobize, when: [PL], keys: {co2: 94.84 kg/GJ}}
      - {from: ebev, when: [DE, DK], keys: {co2: 93.6 kg/GJ}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 1.1}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 1.1}}
      - {from: emep, keys: {pollutants: {PM2.5: 72 g/GJ, PM10: 76 g/GJ, NOx: 180 g/GJ, SOx: 900 g/GJ, BaP: 0.013 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 500 PLN/t}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 130 EUR/t}, ranges: {price: [80%, 140%]}}
  oil:
    title: ["Light heating oil", "Olej opałowy lekki"]
    figures:
      - {from: ebev, keys: {heating_value: 36.17 MJ/l}}
      - {from: kobize, when: [PL], keys: {co2: 76.86 kg/GJ}}
      - {from: ebev, when: [DE, DK], keys: {co2: 74 kg/GJ}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 1.1}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 1.1}}
      - {from: emep, keys: {pollutants: {PM2.5: 1.5 g/GJ, PM10: 1.5 g/GJ, NOx: 69 g/GJ, SOx: 79 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 3.9 PLN/l}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 0.85 EUR/l}, ranges: {price: [80%, 140%]}}
  lpg:
    title: ["LPG", "Gaz płynny"]
    figures:
      - {from: assumed, keys: {heating_value: 23.9 MJ/l}}
      - {from: ebev, keys: {co2: 65.5 kg/GJ}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 1.1}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 1.1}}
      - {from: emep, keys: {pollutants: {PM2.5: 0.2 g/GJ, PM10: 0.2 g/GJ, NOx: 42 g/GJ, SOx: 0.3 g/GJ, BaP: 0.00000056 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 2.2 PLN/l}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 0.6 EUR/l}, ranges: {price: [80%, 140%]}}
  pellets:
    title: ["Wood pellets", "Pellet drzewny"]
    figures:
      - {from: sophena, keys: {heating_value: 18 MJ/kg}}
      - {from: biomass, keys: {co2: 0 kg/MWh}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 0.2}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 0.7}}
      - {from: emep, keys: {pollutants: {PM2.5: 60 g/GJ, PM10: 60 g/GJ, NOx: 80 g/GJ, SOx: 11 g/GJ, BaP: 0.01 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 1350 PLN/t}, ranges: {price: [80%, 150%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 330 EUR/t}, ranges: {price: [80%, 150%]}}
  wood:
    title: ["Air-dry logs", "Drewno opałowe sezonowane"]
    figures:
      - {from: assumed, keys: {heating_value: 14.5 MJ/kg}}
      - {from: biomass, keys: {co2: 0 kg/MWh}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 0.2}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 0.7}}
      - {from: emep, keys: {pollutants: {PM2.5: 93 g/GJ, PM10: 95 g/GJ, NOx: 95 g/GJ, SOx: 11 g/GJ, BaP: 0.01 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 700 PLN/t}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 230 EUR/t}, ranges: {price: [80%, 140%]}}
  wood_chips:
    title: ["Wood chips", "Zrębki drzewne"]
    figures:
      - {from: assumed, keys: {heating_value: 9.5 MJ/kg}}
      - {from: biomass, keys: {co2: 0 kg/MWh}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 0.2}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 0.7}}
      - {from: emep, keys: {pollutants: {PM2.5: 37 g/GJ, PM10: 38 g/GJ, NOx: 210 g/GJ, SOx: 11 g/GJ, BaP: 0.01 g/GJ}}}
      - {from: assumed_pl, when: [PL], keys: {price: 130 PLN/MWh}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 32 EUR/MWh}, ranges: {price: [80%, 140%]}}
  biogas:
    title: ["Biogas", "Biogaz"]
    figures:
      - {from: assumed, keys: {heating_value: 20 MJ/m3}}
      - {from: biomass, keys: {co2: 0 kg/MWh}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 0.5}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 0.7}}
      - {from: assumed_pl, when: [PL], keys: {price: 300 PLN/MWh}, ranges: {price: [80%, 140%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 75 EUR/MWh}, ranges: {price: [80%, 140%]}}
  district_heat:
    title: ["District heat", "Ciepło sieciowe"]
    figures:
      - {from: assumed_pl, when: [PL], keys: {co2: 340 kg/MWh}}
      - {from: german_factors, when: [DE], keys: {co2: 180 kg/MWh}}
      - {from: assumed, when: [DK], keys: {co2: 60 kg/MWh}}
      - {from: polish_factors, when: [PL], keys: {primary_energy_factor: 0.8}}
      - {from: german_factors, when: [DE], keys: {primary_energy_factor: 0.7}}
      - {from: assumed_pl, when: [PL], keys: {price: 120 PLN/GJ}, ranges: {price: [85%, 135%]}}
      - {from: assumed, when: [DE, DK], keys: {price: 38 EUR/GJ}, ranges: {price: [85%, 135%]}}
