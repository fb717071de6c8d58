# A sample: a first price, data that stops, an add-on and a pass.
id: sample-light
based-on: austria
valid-from: 01.01.2026
name: Muster Light
brand: Muster Mobil

fees:
  monthly: 22,99
  first-months: {months: 24, monthly: 19.99}

included:
  minutes: unlimited
  sms: unlimited
  data: 8 GB
  then-stop: true
  further:
    - {id: eu-minutes, name: {de: Minuten in die EU, en: Minutes to the EU}, minutes: 50, to: eu}

home:
  data: 64 kB steps

add-ons:
  - {id: data-3gb, data: 3 GB, monthly: 6.00}

passes:
  - {id: swiss-week, name: {de: Schweiz-Woche, en: Swiss week}, data: 1 GB, in: CH, hours: 168, price: 9.90}

international:
  world: {call: 0.99 per minute 60/60, sms: 0.25}

roaming:
  zones:
    world: {call: 1.99 per minute 60/60, call-in: 0.99 per minute 60/60, sms: 0.35}
  data-zones:
    world: {data: 9.90 per MB in 64 kB steps}
