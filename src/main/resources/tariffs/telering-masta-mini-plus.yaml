# tele.ring Masta Mini Plus, in the order of the tariff sheet. Prices are euros with VAT.
id: telering-masta-mini-plus
valid-from: 2012-07-01
name: tele.ring Masta Mini Plus
brand: tele.ring
vat-percent: 20
mb-per-gb: 1024
services: [call, sms, mms, fax, data, report]

fees:
  monthly: 10.00
  activation: 49.90
  yearly: 10.00
  one-off:
    - {id: tariff-change, price: 24.90, name: {de: Tarifwechsel, en: Tariff change}}
    - {id: early-downgrade, price: 99.90, name: {de: Wechsel in einen günstigeren Tarif während der Bindung, en: Downgrade within the minimum term}}
    - {id: porting, price: 15.00, name: {de: Rufnummer mitnehmen, en: Porting the number}}
    - {id: porting-information, price: 4.00, name: {de: Information zur Rufnummernmitnahme, en: Porting information}}

contract:
  minimum-months: 24
  change-fee: tariff-change
  yearly-fee-on-change: true
  early-downgrade: {from-months-left: 4, to-months-left: 12, fee: early-downgrade}
  index-band-percent: 1

# In Austria only: no zone has home terms.
included:
  minutes: 1000
  sms: 100
  data-mb: 100
  then-kbit: 128
  unused-minutes-credit: {per-minutes: 100, credit: 0.20}

# Mobile and fixed lines, the mailbox, private networks and 0720.
home:
  call: 0.20 per minute 60/60
  fax: 0.35 per minute 60/60
  sms: 0.20
  mms: 0.40
  report: 0.05
  data: 0.00 per MB in 50 kB steps
  included: [call, sms]

# Statutory: charges for data stop at these amounts each month.
data-limits: {home: 60.00, home-warning: 30.00, abroad: 60.00, abroad-second-stop: 120.00}

international:
  - zone: Europe
    name: {de: "Europa, USA, Kanada", en: "Europe, USA, Canada"}
    countries: [AD, AL, BA, BE, BG, BY, CA, CH, CY, CZ, DE, DK, EE, ES, FI, FO, FR, GB, GR, HR, HU, IE, IT, LI, LU,
                MC, ME, MK, MT, NL, NO, PL, PR, PT, RO, RS, SE, SI, SK, SM, TN, UA, US]
    call: 0.70 per minute 60/60
    fax: 0.70 per minute 60/60
    sms: 0.40
    mms: 0.70
  - zone: World 1
    name: {de: Weltzone 1, en: World zone 1}
    countries: [AU, DZ, GI, HK, IL, IS, JP, KR, LT, LV, MA, NZ, RU, SG, TR]
    call: 1.09 per minute 60/60
    fax: 1.09 per minute 60/60
    sms: 0.40
    mms: 0.70
  - zone: World 2
    name: {de: Weltzone 2, en: World zone 2}
    all-others: true
    call: 1.59 per minute 60/60
    fax: 1.59 per minute 60/60
    sms: 0.40
    mms: 0.70

# Emergency numbers, 0800 (the order hotline too), 0804, 116 and star codes are free by law and need no row.
# Where the sheet leaves the increment to the provider, 08 numbers go 60/60, and 09 and 118 go 30/30.
numbers:
  - name: {de: Öffentliche Kurzrufnummern, en: Public short numbers}
    numbers: [120, 123, 130, 1450, 1455, 1484]
    call: 0.20 per minute 60/60
    included: [call]
  - {name: Serviceline, numbers: [0820 650 650], call: 0.20 per minute 30/30}
  - name: Serviceline SIM Only
    numbers: [0900 650 650]
    call: 1.09 per minute 30/30
    longest-call: &footnote-2 {minutes: 30, below: 2.20, then-minutes: 60}
  - {name: {de: Störungsdienste, en: Fault reporting}, numbers: [111 xxx], call: 0.20 per minute 60/60}
  - {numbers: [0810], call: max 0.10 per minute 60/60, sms: max 0.10}
  - {numbers: [0820, 0828], call: max 0.20 per minute 60/60, sms: max 0.20}
  - {numbers: [0821], call: max 0.20 per call, sms: max 0.20}
  - numbers: [0900, 0930, 118 xxx]
    call: max 3.64 per minute 30/30 or 10.00 per call
    sms: max 10.00
    longest-call: *footnote-2
  - numbers: [0910, 0920, 0940, 0950, 0960, 0970, 0980, 0990]
    call: max 3.64 per minute 30/30 or 10.00 per call
    sms: max 10.00
  - {numbers: [0939], call: max 3.64 per minute 30/30, sms: max 3.64, longest-call: *footnote-2}
  - {numbers: [0901 01], call: 0.10 per call, sms: 0.10}
  - {numbers: [0901 02], call: 0.20 per call, sms: 0.20}
  - {numbers: [0901 03], call: 0.30 per call, sms: 0.30}
  - {numbers: [0901 04], call: 0.40 per call, sms: 0.40}
  - {numbers: [0901 05], call: 0.50 per call, sms: 0.50}
  - {numbers: [0901 06], call: 0.60 per call, sms: 0.60}
  - {numbers: [0901 07], call: 0.70 per call, sms: 0.70}
  - {numbers: [0901 08], call: 0.80 per call, sms: 0.80}
  - {numbers: [0901 09], call: 0.90 per call, sms: 0.90}
  - {numbers: [0901 10], call: max 1.00 per call, sms: max 1.00}
  - {numbers: [0901 20], call: max 2.00 per call, sms: max 2.00}
  - {numbers: [0901 30], call: max 3.00 per call, sms: max 3.00}
  - {numbers: [0901 40], call: max 4.00 per call, sms: max 4.00}
  - {numbers: [0901 50], call: max 5.00 per call, sms: max 5.00}
  - {numbers: [0901 60], call: max 6.00 per call, sms: max 6.00}
  - {numbers: [0901 70], call: max 7.00 per call, sms: max 7.00}
  - {numbers: [0901 80], call: max 8.00 per call, sms: max 8.00}
  - {numbers: [0901 90], call: max 9.00 per call, sms: max 9.00}
  # Included SMS do not cover these two ranges, as included minutes do not.
  - {name: {de: Konvergente Dienste, en: Converged services}, numbers: [0780], call: 0.68 per minute 30/30, sms: 0.20}
  - {name: {de: Einwahlzugänge, en: Dial-up access}, numbers: [0718], call: 0.10 per minute 60/60, sms: 0.20}
  - {name: {de: Internationale Servicenummern, en: International shared-cost numbers}, numbers: [+808], call: 0.20 per minute 60/60}

roaming:
  calls-take: visited-zone

  zones:
    - zone: 1
      name: {de: EU-Zone, en: EU zone}
      countries: [BE, BG, BL, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GF, GG, GI, GP, GR, HU, IE, IM, IS, IT, JE, LI, LT,
                  LU, LV, MC, MF, MQ, MT, NL, NO, PL, PT, RE, RO, SE, SI, SK, SM, VA]
      call: 0.348 per minute 30/1
      call-in: 0.096 per minute 1/1
      sms: 0.108
      mms: 0.84
      mms-in: free
    - zone: 2
      countries: [AD, CH, FO, HR]
      call: 1.69 per minute 60/60
      call-in: 0.70 per minute 60/60
      sms: 0.35
      mms: 0.84
      mms-in: free
    - zone: 3
      countries: [AL, BA, BM, CA, MD, MK, TR, TT, US, XK]
      call: 1.69 per minute 60/60
      call-in: 0.70 per minute 60/60
      sms: 0.35
      mms: 0.84
      mms-in: free
    - zone: 4
      countries: [AE, AU, BD, BH, BW, CN, DO, EG, GH, IN, IQ, JO, KH, KR, LB, MA, MG, MO, MR, NG, PK, SA, SG, TH, TN,
                  TW, UG, VN, YE, ZA]
      call: 1.99 per minute 60/60
      call-in: 1.09 per minute 60/60
      sms: 0.35
      mms: 0.84
      mms-in: free
    - zone: 5
      countries: [AF, AM, AR, AZ, BO, BR, BY, BZ, CI, CL, CO, CU, DZ, GE, HK, ID, IL, IR, JM, KE, KG, KW, KZ, LK, LY,
                  ME, MU, MV, MX, MY, NZ, OM, PE, PH, PS, QA, RS, RU, SC, SD, SN, SY, UA, UY, UZ, ZW]
      all-others: true
      call: 4.29 per minute 60/60
      call-in: 1.09 per minute 60/60
      sms: 0.35
      mms: 0.84
      mms-in: free

  # The sheet prints one price for zones 3 to 5.
  data-zones:
    - zone: 1
      name: {de: EU-Zone, en: EU zone}
      countries: [BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GG, GI, GR, HU, IE, IM, IS, IT, JE, LI, LT, LU, LV, MC,
                  MT, NL, NO, PL, PT, RO, SE, SI, SK, SM, VA]
      eu: true
      data: 0.084 per 100 kB in 1 kB steps
    - zone: 2
      countries: [CH, HR]
      data: 1.10 per 100 kB in 100 kB steps
    - zone: 3
      countries: [AL, BA, BM, CA, MD, MK, TR, TT, US]
      data: 1.50 per 100 kB in 100 kB steps
    - zone: 4
      countries: [AE, AU, BH, CN, DO, EG, IN, JO, MA, MO, PK, SA, SG, TH, TN, TW, ZA]
      data: 1.50 per 100 kB in 100 kB steps
    - zone: 5
      countries: [AR, BR, BY, CL, CO, GE, HK, ID, IL, JM, KW, KZ, LK, ME, MU, MX, MY, PH, RS, RU, UA, UY]
      all-others: true
      data: 1.50 per 100 kB in 100 kB steps
