# A sample: a net price, data alone, and no roaming.
id: sample-data
based-on: austria
valid-from: 01.01.2026
name: Muster Daten
brand: Muster Mobil
services: [data]

fees:
  monthly: 27,90 net

included:
  data: unlimited

home:
  data: 64 kB steps

roaming: none
