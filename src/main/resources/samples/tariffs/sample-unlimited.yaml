# A sample: no limit but the law's on data in the EU.
id: sample-unlimited
based-on: austria
valid-from: 01.01.2026
name: Muster Unlimited
brand: Muster Mobil

fees:
  monthly: 22,90

included:
  minutes: unlimited
  sms: unlimited
  data: unlimited

home:
  data: 64 kB steps

international:
  world: {call: 0.99 per minute 60/60, sms: 0.25}

roaming:
  zones:
    world: {call: 1.99 per minute 60/60, call-in: 0.99 per minute 60/60, sms: 0.35}
  data-zones:
    world: {data: 9.90 per MB in 64 kB steps}
