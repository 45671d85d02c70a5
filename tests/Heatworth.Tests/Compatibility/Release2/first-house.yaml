# Analiza powstała z kilku pytań. Każda oznaczona wartość jest założeniem: zastąp ją własną.
heatworth: 1
title: "Dom, Kraków: ocena wstępna"
currency: PLN
years: 15  # założenie
discount_rate: 6%  # założenie
inflation: 2.5%  # założenie
vat: 23%  # założenie
reference: present
calendar: {align: weekday, holidays: PL}
building:
  floor_area: 160 m2

demand:
  fuel_bill:
    amount: 4,5 t
    carrier: coal
  hot_water: 3 MWh  # założenie
  climate: krakow
  hot_water_temperature: 55 °C  # założenie
  flow_temperature: {outdoor: [-20 °C, 15 °C], flow: [55 °C, 30 °C]}  # założenie
  electricity: {carrier: electricity, use: 3000 kWh}  # założenie
carriers:
  coal:
    title: Węgiel kamienny
    fuel: coal
    price: 1300 PLN/t  # założenie
    carbon_price: [0 PLN/t, 200 PLN/t]  # założenie
  electricity:
    title: Prąd, taryfa G11
    fuel: electricity
    price: 0.50 PLN/kWh  # założenie
    distribution: 0.39 PLN/kWh  # założenie
    export_price: 0.25 PLN/kWh  # założenie
    net_billing: true
  pellets: {title: Pellet drzewny, fuel: pellets}
  gas:
    title: Gaz ziemny
    fuel: gas
    price: 0.20 PLN/kWh  # założenie
    distribution: 0.05 PLN/kWh  # założenie
    standing_charge: 50 PLN/month  # założenie
    carbon_price: [0 PLN/t, 200 PLN/t]  # założenie
variants:
  present:
    title: Istniejący kocioł węglowy
    candidate: false
    sources:
      old_coal_boiler:
        title: Istniejący kocioł węglowy
        technology: old_coal_boiler
        carrier: coal
        capacity: 13 kW  # założenie
  air_heat_pump:
    title: Powietrzna pompa ciepła
    sources:
      air_heat_pump:
        title: Powietrzna pompa ciepła
        technology: air_heat_pump
        carrier: electricity
        capacity: 7 kW  # założenie
      electric_heater:
        title: Grzałka lub mały kocioł elektryczny
        technology: electric_heater
        carrier: electricity
        capacity: 9 kW  # założenie
      rooftop_pv: {title: Fotowoltaika dachowa, technology: rooftop_pv, capacity: 3 kW}  # założenie
    measures:
      wall_insulation:
        title: Ocieplenie ścian
        technology: wall_insulation
        area: 160 m2  # założenie
        u_before: 0.57 W/m2K  # założenie
    grants:
      # Czyste Powietrze, poziom podstawowy: edycja z 31 marca 2025 r. ze zmianami z 20 lipca 2026 r., według źródeł wtórnych.
      # Poziom zależy od dochodu. Stare źródło trzeba usunąć, a urządzenie musi być na liście ZUM. Usuń pozycje niekwalifikowane.
      # Nie sprawdzono, czy inwestor spełnia warunki.
      clean_air_pump:
        title: "Czyste Powietrze: pompa ciepła"
        share: 40%  # założenie
        covers: [air_heat_pump]
        cap: 12600 PLN  # założenie
      clean_air_insulation:
        title: "Czyste Powietrze: termomodernizacja"
        share: 40%  # założenie
        covers: [wall_insulation]
        cap: 19200 PLN  # założenie
    loan: {amount: rest, rate: "7,5 %", years: 10, repayment: annuity}
  pellet_boiler:
    title: Kocioł na pellet
    sources:
      pellet_boiler:
        title: Kocioł na pellet
        technology: pellet_boiler
        carrier: pellets
        capacity: 11 kW  # założenie
      rooftop_pv: {title: Fotowoltaika dachowa, technology: rooftop_pv, capacity: 3 kW}  # założenie
    measures:
      wall_insulation:
        title: Ocieplenie ścian
        technology: wall_insulation
        area: 160 m2  # założenie
        u_before: 0.57 W/m2K  # założenie
    grants:
      # Czyste Powietrze, poziom podstawowy: edycja z 31 marca 2025 r. ze zmianami z 20 lipca 2026 r., według źródeł wtórnych.
      # Poziom zależy od dochodu. Stare źródło trzeba usunąć, a urządzenie musi być na liście ZUM. Usuń pozycje niekwalifikowane.
      # Nie sprawdzono, czy inwestor spełnia warunki.
      clean_air_boiler:
        title: "Czyste Powietrze: kocioł na pellet"
        share: 40%  # założenie
        covers: [pellet_boiler]
        cap: 8200 PLN  # założenie
      clean_air_insulation:
        title: "Czyste Powietrze: termomodernizacja"
        share: 40%  # założenie
        covers: [wall_insulation]
        cap: 19200 PLN  # założenie
    loan: {amount: rest, rate: "7,5 %", years: 10, repayment: annuity}
  gas_boiler:
    title: Gazowy kocioł kondensacyjny
    sources:
      gas_boiler:
        title: Gazowy kocioł kondensacyjny
        technology: gas_boiler
        carrier: gas
        capacity: 11 kW  # założenie
      rooftop_pv: {title: Fotowoltaika dachowa, technology: rooftop_pv, capacity: 3 kW}  # założenie
    measures:
      wall_insulation:
        title: Ocieplenie ścian
        technology: wall_insulation
        area: 160 m2  # założenie
        u_before: 0.57 W/m2K  # założenie
    grants:
      # Czyste Powietrze, poziom podstawowy: edycja z 31 marca 2025 r. ze zmianami z 20 lipca 2026 r., według źródeł wtórnych.
      # Poziom zależy od dochodu. Stare źródło trzeba usunąć, a urządzenie musi być na liście ZUM. Usuń pozycje niekwalifikowane.
      # Nie sprawdzono, czy inwestor spełnia warunki.
      clean_air_insulation:
        title: "Czyste Powietrze: termomodernizacja"
        share: 40%  # założenie
        covers: [wall_insulation]
        cap: 19200 PLN  # założenie
    loan: {amount: rest, rate: "7,5 %", years: 10, repayment: annuity}
report: {author: Biuro Audytów Próbnych}
