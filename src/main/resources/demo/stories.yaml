# The demo's sample customers. A month is a list of stays: where, in which part of the month so far, and how much.
# Data is exact, so that each story holds on any day; calls and SMS are those of a full month.
nearly-used-up:
  customer: MUSTER-1
  name: Anna Muster
  email: anna@example.org
  number: 0677 0000001
  tariff: liwest-go-5g
  usually: [{data-mb: 41000, calls: 70, sms: 20}]
  this-month:
    - {to-percent: 35, data-mb: 14000, calls: 30, sms: 10}
    - {in: IT, from-percent: 35, to-percent: 60, data-mb: 19400, calls: 12, sms: 6}
    - {from-percent: 60, data-mb: 17600, calls: 30, sms: 10, also-call: [+4930123456, 0810123456, 0800123456]}

stopped-abroad:
  customer: MUSTER-2
  name: Bernd Beispiel
  email: bernd@example.org
  number: 0677 0000002
  tariff: liwest-go-5g
  usually: [{data-mb: 12000, calls: 90, sms: 12}]
  last-month: [{data-mb: 13000, calls: 90, sms: 12, also-call: [0900123456, +12015550123, +12015550123]}]
  this-month:
    - {to-percent: 90, data-mb: 7500, calls: 80, sms: 10}
    - {in: CH, from-percent: 90, data-mb: 5, sms: 4, also-call: [06640000101, +41212345678]}

earning-credit:
  customer: MUSTER-3
  name: Clara Probe
  email: clara@example.org
  iban: AT483200000012345864
  paper: "yes"
  number: 0677 0000003
  tariff: telering-masta-mini-plus
  usually: [{data-mb: 70, calls: 60, sms: 45}]
  this-month: [{data-mb: 42, calls: 60, sms: 45}]

throttled:
  customer: MUSTER-4
  name: David Demo
  email: david@example.org
  number: 0677 0000004
  tariff: upc-data-lte-10
  usually: [{data-mb: 14500}]
  this-month: [{data-mb: 10900}]

first-of-two:
  customer: MUSTER-5
  name: Eva Exempel
  email: eva@example.org
  number: 0677 0000005
  tariff: liwest-go-5g
  discount: mobil-deal
  usually: [{data-mb: 22000, calls: 120, sms: 35}]
  this-month: [{data-mb: 13000, calls: 120, sms: 35}]

second-of-two:
  customer: MUSTER-5
  name: Eva Exempel
  email: eva@example.org
  number: 0677 0000006
  tariff: upc-data-lte-40
  usually: [{data-mb: 11000}]
  this-month: [{data-mb: 6500}]

carrying-over:
  customer: MUSTER-6
  name: Florian Vorlage
  email: florian@example.org
  number: 0677 0000007
  tariff: sample-rollover
  months: 3
  usually: [{data-mb: 40960, calls: 80, sms: 10}]
  this-month: [{data-mb: 58000, calls: 80, sms: 10, also-call: [+4930123456]}]

with-add-on:
  customer: MUSTER-7
  name: Gerda Schablone
  email: gerda@example.org
  number: 0677 0000008
  tariff: sample-light
  months: 3
  add-on: data-3gb
  usually: [{data-mb: 9800, calls: 110, sms: 25, also-call: [+390212345678]}]
  this-month: [{data-mb: 6400, calls: 110, sms: 25, also-call: [+390212345678, +4930123456]}]

unlimited:
  customer: MUSTER-8
  name: Hannes Entwurf
  email: hannes@example.org
  number: 0677 0000009
  tariff: sample-unlimited
  months: 3
  usually: [{data-mb: 180000, calls: 60, sms: 5}]
  this-month: [{to-percent: 70, data-mb: 96000, calls: 60, sms: 5}, {in: HR, from-percent: 70, data-mb: 12000}]

better-off-elsewhere:
  customer: MUSTER-9
  name: Ida Modell
  email: ida@example.org
  number: 0677 0000010
  tariff: sample-pool
  months: 3
  usually: [{data-mb: 8000, calls: 90, sms: 30}]
  this-month: [{data-mb: 5400, calls: 90, sms: 30}]

without-password:
  customer: MUSTER-10
  name: Jonas Platzhalter
  email: jonas@example.org
  number: 0677 0000011
  tariff: sample-light
  months: 3
  usually: [{data-mb: 2400, calls: 12, sms: 4}]
  this-month: [{data-mb: 1500, calls: 12, sms: 4}]
