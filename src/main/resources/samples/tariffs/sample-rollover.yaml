# A sample: unused data is carried over, and the minutes cover calls to the EU.
id: sample-rollover
based-on: austria
valid-from: 01.01.2026
name: Muster Rollover
brand: Muster Mobil

fees:
  monthly: 14,90

included:
  minutes: 1000
  sms: 1000
  data: 50 GB
  carry-over: 104 GB

home:
  call: 0,04 per minute 60/60
  sms: 0,04
  data: 0,004 per MB in 64 kB steps

numbers:
  - {numbers: [mailbox], call: free}

international:
  eu: {included: [call]}
  world: {call: 0.99 per minute 60/60, sms: 0.25}

roaming:
  zones:
    world: {call: 1.99 per minute 60/60, call-in: 0.99 per minute 60/60, sms: 0.35}
  data-zones:
    world: {data: 9.90 per MB in 64 kB steps}
