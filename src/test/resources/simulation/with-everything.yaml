# The constructs that meet in no shipped or sample tariff.
id: with-everything
based-on: austria
valid-from: 01.01.2026
name: Muster Alles
brand: Muster Mobil

fees:
  monthly: 24.90
  activation: 19.90
  yearly: 12.00
  one-off:
    - {id: tariff-change, price: 4.90, name: Tariff change}
    - {id: sim-swap, price: 5.00, name: Replacement SIM card}
    - {id: reminder, price: 3.00, name: Reminder}

contract:
  minimum-months: 12
  change-fee: tariff-change

included:
  minutes: 500
  sms: 100
  data: 4 GB
  carry-over: 8 GB
  then-kbit: 64

home:
  call: 0.10 per minute 60/60
  sms: 0.10
  data: 64 kB steps

refills:
  offered-from-percent: 50
  packs:
    - {id: minutes-200, minutes: 200, price: 3.90}
    - {id: data-1gb, data: 1 GB, price: 2.00}

add-ons:
  - {id: data-3gb, data: 3 GB, monthly: 5.00}
  - {id: to-germany, name: To Germany, minutes: 100, to: DE, monthly: 3.00}

passes:
  - {id: swiss-month, name: Swiss month, data: 1 GB, in: CH, hours: 720, price: 14.90}

discounts:
  - {id: mobil-deal, name: Mobil Deal, monthly: 10 %}

international:
  world: {call: 0.99 per minute 60/60, sms: 0.25}

roaming:
  zones:
    world: {call: 1.99 per minute 60/60, call-in: 0.99 per minute 60/60, sms: 0.35}
  data-zones:
    world: {data: 9.90 per MB in 64 kB steps}
