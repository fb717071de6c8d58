# What "based-on: austria" lays under a tariff file. Prices are euros with VAT. Not legal advice.
# "eu" and "by-law" follow the dates in eu.yaml. A price of "none" holds such records until the tariff gives one.
vat-percent: 20
mb-per-gb: 1024
services: [call, sms, data]

# The statutory defaults at which charges for data stop each month.
data-limits: {home: 60.00, home-warning: 30.00, abroad: 60.00, abroad-second-stop: 120.00}

included: {}

home:
  included: all

# Calls and SMS to the EU are at their ceilings of 0.19 and 0.06 net.
international:
  eu: {name: EU, countries: eu, call: 0.228 per minute 60/60, sms: 0.072, mms: none}
  world: {name: {de: Alle anderen Länder, en: All other countries}, all-others: true, call: none, sms: none, mms: none}

roaming:
  calls-take: dearer-zone
  sms-take: dearer-zone
  zones:
    eu: {name: {de: EU-Zone, en: EU zone}, countries: eu, home-terms: true}
    world:
      name: {de: Alle anderen Länder, en: All other countries}
      all-others: true
      call: none
      call-in: none
      sms: none
      mms: none
      mms-in: none
  data-zones:
    eu: {name: {de: EU-Zone, en: EU zone}, countries: eu, home-terms: true}
    world: {name: {de: Alle anderen Länder, en: All other countries}, all-others: true, data: none}
  eu-data: by-law
  fair-use: by-law

# At their ceilings. A row under a tariff's own "numbers" replaces the one for the same number here.
service-numbers:
  - {numbers: [0810], call: max 0.10 per minute 60/60, sms: max 0.10}
  - {numbers: [0820, 0828], call: max 0.20 per minute 60/60, sms: max 0.20}
  - {numbers: [0821], call: max 0.20 per call, sms: max 0.20}
  - {numbers: [0900, 0930, 0939, 118 xxx], call: max 3.64 per minute 60/60 or 10.00 per call, sms: max 10.00}
  - {numbers: [0901, 0931], call: max 10.00 per call, sms: max 10.00}
  - {numbers: [0901 01, 0931 01], call: 0.10 per call, sms: 0.10}
  - {numbers: [0901 02, 0931 02], call: 0.20 per call, sms: 0.20}
  - {numbers: [0901 03, 0931 03], call: 0.30 per call, sms: 0.30}
  - {numbers: [0901 04, 0931 04], call: 0.40 per call, sms: 0.40}
  - {numbers: [0901 05, 0931 05], call: 0.50 per call, sms: 0.50}
  - {numbers: [0901 06, 0931 06], call: 0.60 per call, sms: 0.60}
  - {numbers: [0901 07, 0931 07], call: 0.70 per call, sms: 0.70}
  - {numbers: [0901 08, 0931 08], call: 0.80 per call, sms: 0.80}
  - {numbers: [0901 09, 0931 09], call: 0.90 per call, sms: 0.90}
  - {numbers: [0901 10, 0931 10], call: max 1.00 per call, sms: max 1.00}
  - {numbers: [0901 20, 0931 20], call: max 2.00 per call, sms: max 2.00}
  - {numbers: [0901 30, 0931 30], call: max 3.00 per call, sms: max 3.00}
  - {numbers: [0901 40, 0931 40], call: max 4.00 per call, sms: max 4.00}
  - {numbers: [0901 50, 0931 50], call: max 5.00 per call, sms: max 5.00}
  - {numbers: [0901 60, 0931 60], call: max 6.00 per call, sms: max 6.00}
  - {numbers: [0901 70, 0931 70], call: max 7.00 per call, sms: max 7.00}
  - {numbers: [0901 80, 0931 80], call: max 8.00 per call, sms: max 8.00}
  - {numbers: [0901 90, 0931 90], call: max 9.00 per call, sms: max 9.00}
  - name: {de: Öffentliche Kurzrufnummern, en: Public short numbers}
    numbers: [111 xxx, 120, 123, 130, 1450, 1455, 1484]
    home-prices: true
