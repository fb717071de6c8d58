# UPC Data LTE 20: where its column of the sheet differs from LTE 10. Prices are euros with VAT.
id: upc-data-lte-20
based-on: upc-data-lte-10@2017-06-15
valid-from: 2017-06-15
name: UPC Data LTE 20
speeds: {down-kbit: 150000, up-kbit: 50000}

fees:
  monthly: 12.00

included:
  data-mb: 20480

roaming:
  eu-data:
    - {from: 2017-06-15, limit-mb: 2660, surcharge: 0.00924 per MB in 1 kB steps}
    - {from: 2018-01-01, limit-mb: 3413, surcharge: 0.0072 per MB in 1 kB steps}
    - {from: 2019-01-01, limit-mb: 4551, surcharge: 0.0054 per MB in 1 kB steps}
    - {from: 2020-01-01, limit-mb: 5851, surcharge: 0.0042 per MB in 1 kB steps}
    - {from: 2021-01-01, limit-mb: 6827, surcharge: 0.0036 per MB in 1 kB steps}
    - {from: 2022-01-01, limit-mb: 8192, surcharge: 0.003 per MB in 1 kB steps}
    # The printed table ends here. Its method goes on with the wholesale cap per GB:
    # limit = 2 × net fee ÷ cap × 1,024 MB, rounded up, and surcharge = cap × 1.2 ÷ 1,000.
    - {from: 2023-01-01, limit-mb: 11378, surcharge: 0.00216 per MB in 1 kB steps}
    - {from: 2024-01-01, limit-mb: 13213, surcharge: 0.00186 per MB in 1 kB steps}
    - {from: 2025-01-01, limit-mb: 15754, surcharge: 0.00156 per MB in 1 kB steps}
    - {from: 2026-01-01, limit-mb: 18619, surcharge: 0.00132 per MB in 1 kB steps}
    - {from: 2027-01-01, limit-mb: 20480, surcharge: 0.0012 per MB in 1 kB steps}
