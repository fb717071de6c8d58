# UPC Data LTE 10, in the order of the tariff sheet. Prices are euros with VAT.
# The sheet's other two columns, LTE 20 and LTE 40, are based on this file.
id: upc-data-lte-10
valid-from: 2017-06-15
name: UPC Data LTE 10
brand: UPC
vat-percent: 20
mb-per-gb: 1024
services: [sms, data, report]
speeds: {down-kbit: 50000, up-kbit: 10000}

fees:
  monthly: 7.00
  activation: 69.00
  one-off:
    - {id: downgrade, price: 24.90, name: {de: Wechsel in einen günstigeren Tarif, en: Change to a lower monthly fee}}
    - {id: transfer, price: 30.00, name: {de: Übertragung des Vertrags, en: Transfer of the contract}}
    - {id: number-change, price: 20.00, name: {de: Neue Rufnummer, en: New phone number}}
    - {id: reactivation, price: 20.00, name: {de: Reaktivierung nach einer Sperre, en: Reactivation after a block}}
    - {id: porting-information, price: 1.00, name: {de: Information zur Rufnummernmitnahme, en: Porting information}}
    - {id: caller-identification, price: 4.50, name: {de: Anrufer ermitteln, en: Caller identification}}
    - {id: porting, price: 9.00, name: {de: Rufnummer mitnehmen, en: Porting the number}}
    - {id: invoice-copy, price: 4.00, name: {de: Rechnungskopie, en: Invoice copy}}
    - {id: failed-debit, price: 10.00, name: {de: Gescheiterte Abbuchung, en: Failed direct debit}}
    - {id: manual-allocation, price: 10.00, name: {de: Händische Zuordnung einer Zahlung, en: Manual allocation of a payment}}

contract:
  max-contracts: 4
  change-fee-to-lower: downgrade

included:
  data-mb: 10240
  then-kbit: 64

home:
  sms: 0.35
  report: 0.35
  data: 0.00 per MB in 100 kB steps

# Statutory: charges for data stop at these amounts each month.
data-limits: {home: 60.00, home-warning: 30.00, abroad: 60.00, abroad-second-stop: 120.00}

# Emergency numbers, 0800, 0804, 116 and star codes are free by law and need no row.
numbers:
  - {numbers: [118 xxx], sms: max 10.00}
  - {numbers: [0810], sms: max 0.10}
  - {numbers: [0820, 0821], sms: max 0.20}
  - {numbers: [0828], sms: 0.35}
  - {numbers: [0900, 0901, 0930, 0931, 0939], sms: max 10.00}
  - {numbers: [0901 01, 0931 01], sms: 0.10}
  - {numbers: [0901 02, 0931 02], sms: 0.20}
  - {numbers: [0901 03, 0931 03], sms: 0.30}
  - {numbers: [0901 04, 0931 04], sms: 0.40}
  - {numbers: [0901 05, 0931 05], sms: 0.50}
  - {numbers: [0901 06, 0931 06], sms: 0.60}
  - {numbers: [0901 07, 0931 07], sms: 0.70}
  - {numbers: [0901 08, 0931 08], sms: 0.80}
  - {numbers: [0901 09, 0931 09], sms: 0.90}
  - {numbers: [0901 10, 0931 10], sms: max 1.00}
  - {numbers: [0901 20, 0931 20], sms: max 2.00}
  - {numbers: [0901 30, 0931 30], sms: max 3.00}
  - {numbers: [0901 40, 0931 40], sms: max 4.00}
  - {numbers: [0901 50, 0931 50], sms: max 5.00}
  - {numbers: [0901 60, 0931 60], sms: max 6.00}
  - {numbers: [0901 70, 0931 70], sms: max 7.00}
  - {numbers: [0901 80, 0931 80], sms: max 8.00}
  - {numbers: [0901 90, 0931 90], sms: max 9.00}

international:
  - zone: 1-7
    name: {de: Alle Länder, en: All countries}
    all-others: true
    sms: 0.35

# The sheet leaves its country lists to another document. Zone 1 is the EEA with Britain and Gibraltar.
# Every other country is zone 2 until an operator fills in zones "1 Plus" and 3.
roaming:
  zones:
    - zone: 1
      name: {de: EU-Zone, en: EU zone}
      countries: &zone-1
                 [BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GF, GI, GP, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MQ,
                  MT, NL, NO, PL, PT, RE, RO, SE, SI, SK]
      home-terms: true
    - {zone: 1 Plus, countries: &zone-1-plus [], sms: 0.39}
    - {zone: 2, all-others: true, sms: 0.39}
    - {zone: 3, countries: &zone-3 [], sms: 0.49}

  data-zones:
    - {zone: 1, name: {de: EU-Zone, en: EU zone}, countries: *zone-1, home-terms: true}
    - {zone: 1 Plus, countries: *zone-1-plus, data: 12.00 per MB in 1 kB steps}
    - {zone: 2, all-others: true, data: 12.00 per MB in 1 kB steps}
    - {zone: 3, countries: *zone-3, data: 12.00 per MB in 1 kB steps}

  # Data takes the year's surcharge of eu-data, from the first kB.
  fair-use:
    sms: 0.012

  eu-data:
    - {from: 2017-06-15, limit-mb: 1552, surcharge: 0.00924 per MB in 1 kB steps}
    - {from: 2018-01-01, limit-mb: 1991, surcharge: 0.0072 per MB in 1 kB steps}
    - {from: 2019-01-01, limit-mb: 2655, surcharge: 0.0054 per MB in 1 kB steps}
    - {from: 2020-01-01, limit-mb: 3413, surcharge: 0.0042 per MB in 1 kB steps}
    - {from: 2021-01-01, limit-mb: 3982, surcharge: 0.0036 per MB in 1 kB steps}
    - {from: 2022-01-01, limit-mb: 4779, surcharge: 0.003 per MB in 1 kB steps}
    # The printed table ends here. Its method goes on with the wholesale cap per GB:
    # limit = 2 × net fee ÷ cap × 1,024 MB, rounded up, and surcharge = cap × 1.2 ÷ 1,000.
    - {from: 2023-01-01, limit-mb: 6638, surcharge: 0.00216 per MB in 1 kB steps}
    - {from: 2024-01-01, limit-mb: 7708, surcharge: 0.00186 per MB in 1 kB steps}
    - {from: 2025-01-01, limit-mb: 9190, surcharge: 0.00156 per MB in 1 kB steps}
    - {from: 2026-01-01, limit-mb: 10861, surcharge: 0.00132 per MB in 1 kB steps}
    - {from: 2027-01-01, limit-mb: 11947, surcharge: 0.0012 per MB in 1 kB steps}
