# What EU law asks of a tariff, by date. Amounts are euros without VAT. Not legal advice.
# The figures come from Regulations (EU) 2022/612 and 2016/2286; the day for Ukraine and Moldova is second-hand.

# Roaming in these countries costs the home price from the given day.
roaming-area:
  - from: 2017-06-15
    countries: [BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GF, GP, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MQ, MT,
                     NL, "NO", PL, PT, RE, RO, SE, SI, SK]
  - from: 2026-01-01
    countries: [MD, UA]

# A call or SMS from home to another EU country costs a consumer at most this.
intra-eu:
  from: 2019-05-15
  minute: 0.19
  sms: 0.06
  countries: [BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GF, GP, GR, HR, HU, IE, IT, LT, LU, LV, MQ, MT, NL, PL, PT, RE,
              RO, SE, SI, SK]

# The wholesale caps. They also cap the surcharges, and an open data bundle must allow
# 2 × its net price ÷ the cap per GB in the EU, up to its own volume.
wholesale-caps:
  - {from: 2022-07-01, gb: 2.00, minute: 0.022, sms: 0.004, incoming-minute: 0.0055}
  - {from: 2023-01-01, gb: 1.80, minute: 0.022, sms: 0.004, incoming-minute: 0.004}
  - {from: 2024-01-01, gb: 1.55, minute: 0.022, sms: 0.004, incoming-minute: 0.002}
  - {from: 2025-01-01, gb: 1.30, minute: 0.019, sms: 0.003, incoming-minute: 0.002}
  - {from: 2026-01-01, gb: 1.10, minute: 0.019, sms: 0.003, incoming-minute: 0.002}
  - {from: 2027-01-01, gb: 1.00, minute: 0.019, sms: 0.003, incoming-minute: 0.002}
caps-until: 2032-06-30
