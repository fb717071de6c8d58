# A sample: one pool of minutes or SMS, and data by the started GB.
id: sample-pool
based-on: austria
valid-from: 01.01.2026
name: Muster Pool
brand: Muster Mobil

fees:
  monthly: 9,99

included:
  minutes-or-sms: 1000
  data: 3000 MB

home:
  call: 0,039 per minute 60/60
  sms: 0,039
  data: 3,90 per started GB in 64 kB steps

numbers:
  - {numbers: [mailbox], call: free}

international:
  world: {call: 0.99 per minute 60/60, sms: 0.25}

roaming:
  zones:
    world: {call: 1.99 per minute 60/60, call-in: 0.99 per minute 60/60, sms: 0.35}
  data-zones:
    world: {data: 9.90 per MB in 64 kB steps}
