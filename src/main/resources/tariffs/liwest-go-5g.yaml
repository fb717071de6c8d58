# LIWEST Mobil GO 5G. The section numbers are those of the tariff sheet. Prices are euros with VAT.
id: liwest-go-5g
valid-from: 2024-10-21
name: LIWEST Mobil GO 5G
brand: LIWEST
vat-percent: 20
mb-per-gb: 1000
services: [call, sms, mms, fax, data, report]
speeds: {down-kbit: 150000, up-kbit: 50000}

# 1.2 and 2.2
fees:
  monthly: 20.00
  activation: 0.00
  one-off:
    - {id: tariff-change, price: 0.00, name: {de: Tarifwechsel, en: Tariff change}}
    - {id: sim-unlock, price: 0.00, name: {de: SIM-Karte entsperren, en: Unlocking the SIM card}}
    - {id: payment-method, price: 0.00, name: {de: Wechsel der Zahlungsart, en: Change of payment method}}
    - {id: premium-bar, price: 0.00, name: {de: Sperre von Mehrwertdiensten ändern, en: Changing the bar on premium numbers}}
    - {id: porting, price: 0.00, name: {de: Rufnummer mitnehmen, en: Porting the number}}
    - {id: sim, price: 0.00, name: {de: SIM-Karte und Versand, en: SIM card and postage}}
    - {id: sim-swap, price: 5.00, name: {de: Tausch der SIM-Karte, en: Replacement SIM card}}
    - {id: number-change, price: 5.00, name: {de: Neue Rufnummer, en: New phone number}}
    - {id: invoice-copy, price: 3.00, name: {de: Rechnungskopie per Post, en: Invoice copy by post}}
    - {id: statement-copy, price: 3.00, name: {de: Kopie des Einzelentgeltnachweises per Post, en: Itemised statement copy by post}}
    - {id: pin-puk, price: 3.00, name: {de: Auskunft über PIN oder PUK, en: PIN or PUK information}}
    - {id: amendment, price: 5.00, name: {de: Vertragsänderung, en: Contract amendment}}
    - {id: failed-debit, price: 10.00, vat-free: true, name: {de: Gescheiterte Abbuchung, en: Failed direct debit}}
    - {id: reminder, price: 7.00, vat-free: true, name: {de: Mahnung, en: Payment reminder}}
    - {id: arrears-block, price: 5.00, name: {de: Sperre bei Zahlungsverzug, en: Blocking for arrears}}
    - {id: arrears-unblock, price: 5.00, name: {de: Entsperren nach Zahlungsverzug, en: Unblocking after arrears}}
    - {id: arrears-deactivation, price: 10.00, name: {de: Deaktivierung bei Zahlungsverzug, en: Deactivation for arrears}}
    - {id: reactivation, price: 30.00, name: {de: Reaktivierung, en: Reactivation}}

contract:
  change-fee: tariff-change

# 1.2
included:
  minutes: 1000
  sms: 100
  data-mb: 60000

# 1.2: mobile and fixed lines, the mailbox, private networks, 0718, 0720 and 0780.
# The sheet prices neither fax nor delivery reports: a fax is a call, and a report is free.
home:
  call: 0.10 per minute 60/60
  sms: 0.10
  mms: 0.35
  report: free
  data: 0.01 per MB in 102.4 kB steps
  included: [call, fax, sms]

# Statutory: charges for data stop at these amounts each month.
data-limits: {home: 60.00, home-warning: 30.00, abroad: 60.00, abroad-second-stop: 120.00}

# 1.3.1 to 1.3.5, with footnotes 7 and 8
refills:
  offered-from-percent: 80
  packs:
    - {id: minutes-300, minutes: 300, price: 4.90}
    - {id: sms-300, sms: 300, price: 4.90}
    - {id: data-1000, data-mb: 1000, price: 3.90}
    - {id: data-5000, data-mb: 5000, price: 7.90}
    - {id: data-10000, data-mb: 10000, price: 10.00}

# 1.3.6
discounts:
  - {id: mobil-deal, name: Mobil Deal, monthly: 2.00, registered-from: 2024-02-01}
  - {id: duo, name: DUO, monthly: 2.00, registered-until: 2024-01-31}
  - {id: trio, name: TRIO, monthly: 3.00, registered-until: 2024-01-31}
  - {id: quattro, name: QUATTRO, monthly: 4.00, registered-until: 2024-01-31}

# 1.4: from Austria to other countries. Its MMS prices are more specific than the flat one in 1.2.
international:
  - zone: 1
    countries: [AD, BE, BG, CA, CH, CY, CZ, DE, DK, EE, ES, FI, FO, FR, GB, GI, GR, HR, HU, IE, IS, IT, LI, LT, LU,
                LV, MC, MT, NL, NO, PL, PT, RO, SE, SI, SK, SM, US, VA]
    call: 0.22 per minute 60/60
    sms: 0.07
    mms: 0.25
  - zone: 2
    countries: [AL, BA, MD, ME, MK, RS, TR, XK]
    call: 0.50 per minute 60/60
    sms: 0.25
    mms: 0.25
  - zone: 3
    countries: [AG, AM, AR, AU, AZ, BB, BR, BS, BY, CL, DM, DO, DZ, EG, FK, GE, GL, HK, ID, IN, JM, JP, KG, KR, KZ,
                LY, MA, MO, MX, MY, NZ, PH, PR, RU, SG, TH, TJ, TM, TN, TW, UA, UZ, VE, VN, ZA]
    call: 0.75 per minute 60/60
    sms: 0.25
    mms: 0.55
  - zone: 4
    countries: [AC, AE, AF, AI, AO, AS, AW, BD, BF, BH, BI, BJ, BM, BN, BO, BQ, BT, BW, BZ, CD, CF, CG, CI, CK, CM,
                CN, CO, CR, CU, CV, DJ, EC, ER, ET, FJ, FM, GA, GD, GF, GH, GM, GN, GP, GQ, GT, GU, GW, GY, HN, HT,
                IL, IQ, IR, JO, KE, KH, KI, KM, KN, KW, KY, LA, LB, LC, LK, LR, LS, MG, MH, ML, MM, MN, MP, MQ, MR,
                MS, MU, MV, MW, MZ, NA, NC, NE, NF, NG, NI, NP, NR, NU, OM, PA, PE, PF, PG, PK, PM, PS, PY, QA, RW,
                SA, SB, SC, SD, SL, SN, SO, SR, SS, ST, SV, SX, SY, SZ, TC, TD, TG, TK, TL, TO, TT, TV, TZ, UG, UY,
                VC, VG, VI, VU, WF, WS, YE, YT, ZM, ZW]
    all-others: true
    call: 1.00 per minute 60/60
    sms: 0.25
    mms: 0.55
  - zone: 5
    name: {de: Satellitennetze, en: Satellite networks}
    networks: [+870, +8816, +8817, +88216, +88299]
    call: 4.00 per minute 60/60
    sms: none
    mms: none

roaming:
  # Footnote 9
  calls-take: dearer-zone

  # 1.5.1.1, 1.5.2 and 1.5.3. Zone 1 holds the whole EEA, so GF, GP, MQ and RE too.
  zones:
    - zone: 1
      name: {de: EU-Zone, en: EU zone}
      countries: [BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GF, GI, GP, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MC,
                  MQ, MT, NL, NO, PL, PT, RE, RO, SE, SI, SK, SM, VA]
      home-terms: true
    - zone: 2
      countries: [AD, CH, FO]
      call: 1.29 per minute 60/60
      call-in: 0.59 per minute 60/60
      sms: 0.25
      mms: 0.54
      mms-in: 0.54
    - zone: 3
      countries: [AL, BA, CA, MD, MK, TR, US, XK]
      call: 1.99 per minute 60/60
      call-in: 0.99 per minute 60/60
      sms: 0.35
      mms: 0.54
      mms-in: 0.54
    - zone: 4
      countries: [AE, AU, BD, BH, BW, CN, DO, EG, GH, IN, IQ, JO, KH, KR, LB, MA, MG, MO, MR, NG, PK, SA, SG, TH, TN,
                  TW, UG, VN, YE, ZA]
      call: 3.49 per minute 60/60
      call-in: 1.49 per minute 60/60
      sms: 0.40
      mms: 0.54
      mms-in: 0.54
    - zone: 5
      countries: [AF, AM, AR, AZ, BO, BR, BY, BZ, CI, CL, CO, CU, DZ, GE, GM, HK, ID, IL, IR, JM, JP, KE, KG, KW, KZ,
                  LK, LY, ME, MU, MV, MX, MY, NZ, OM, PE, PH, PS, QA, RS, RU, SC, SD, SN, SY, UA, UY, UZ, ZW]
      all-others: true
      call: 4.29 per minute 60/60
      call-in: 1.99 per minute 60/60
      sms: 0.45
      mms: 0.54
      mms-in: 0.54

  # 1.5.2 and 1.5.3, with the steps of footnote 11
  data-zones:
    - zone: 1
      name: {de: EU-Zone, en: EU zone}
      countries: [BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GF, GI, GP, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MC,
                  MQ, MT, NL, NO, PL, PT, RE, RO, SE, SI, SK, SM, VA]
      home-terms: true
    - zone: 2
      countries: [AE, AL, AR, AU, BA, BH, BR, BY, CA, CH, CL, CN, CO, DO, EG, GE, HK, ID, IL, IN, JM, JO, KW, KZ, LK,
                  MA, MD, ME, MK, MO, MU, MX, MY, PH, PK, RS, RU, SA, SG, TH, TN, TR, TW, UA, US, UY, XK, ZA]
      all-others: true
      data: 15.36 per MB in 102.4 kB steps

  # 1.5.1.2
  eu-data:
    - {from: 2024-10-21, limit-mb: 21600, surcharge: 0.00186 per MB in 1 kB steps}

  # 1.5.1.3. Data takes the surcharge of eu-data, from the first kB.
  fair-use:
    call: 0.0264 per minute 30/1
    call-in: 0.0024 per minute 1/1
    sms: 0.0048

# Emergency numbers, 0800, 0804, 116 and star codes are free by law and need no row.
numbers:
  # 1.6
  - {numbers: [0810], call: max 0.10 per minute 60/60, sms: max 0.10}
  - {numbers: [0820, 0828], call: max 0.20 per minute 60/60, sms: max 0.20}
  - {numbers: [0821], call: max 0.20 per call, sms: max 0.20}
  - {numbers: [0900, 0930], call: max 3.64 per minute 30/30, sms: max 3.64}
  - {numbers: [0939], call: max 3.64 per minute 30/30}
  - {numbers: [0901 01], call: 0.10 per call, sms: 0.10}
  - {numbers: [0901 02], call: 0.20 per call, sms: 0.20}
  - {numbers: [0901 03], call: 0.30 per call, sms: 0.30}
  - {numbers: [0901 04], call: 0.40 per call, sms: 0.40}
  - {numbers: [0901 05], call: 0.50 per call, sms: 0.50}
  - {numbers: [0901 06], call: 0.60 per call, sms: 0.60}
  - {numbers: [0901 07], call: 0.70 per call, sms: 0.70}
  - {numbers: [0901 08], call: max 0.80 per call, sms: max 0.80}
  - {numbers: [0901 09], call: max 0.90 per call, sms: max 0.90}
  - {numbers: [0901 10], call: max 1.00 per call, sms: max 1.00}
  - {numbers: [0901 20], call: max 2.00 per call, sms: max 2.00}
  - {numbers: [0901 30], call: max 3.00 per call, sms: max 3.00}
  - {numbers: [0901 40], call: max 4.00 per call, sms: max 4.00}
  - {numbers: [0901 50], call: max 5.00 per call, sms: max 5.00}
  - {numbers: [0901 60], call: max 6.00 per call, sms: max 6.00}
  - {numbers: [0901 70], call: max 7.00 per call, sms: max 7.00}
  - {numbers: [0901 80], call: max 8.00 per call, sms: max 8.00}
  - {numbers: [0901 90], call: max 9.00 per call, sms: max 9.00}
  # The sheet prints "0901 2" to "0901 9" below "0931 1", which looks like a misprint: they count for both.
  - {numbers: [0931 1], call: 1.00 per call, sms: 1.00}
  - {numbers: [0931 2, 0901 2], call: 2.00 per call, sms: 2.00}
  - {numbers: [0931 3, 0901 3], call: 3.00 per call, sms: 3.00}
  - {numbers: [0931 4, 0901 4], call: 4.00 per call, sms: 4.00}
  - {numbers: [0931 5, 0901 5], call: 5.00 per call, sms: 5.00}
  - {numbers: [0931 6, 0901 6], call: 6.00 per call, sms: 6.00}
  - {numbers: [0931 7, 0901 7], call: 7.00 per call, sms: 7.00}
  - {numbers: [0931 8, 0901 8], call: 8.00 per call, sms: 8.00}
  - {numbers: [0931 9, 0901 9], call: 9.00 per call, sms: 9.00}
  - {numbers: [118 xxx], call: max 3.64 per minute 30/30, sms: max 3.64}

  # 1.7. This table is more specific than footnote 2, so included minutes cover these numbers.
  - name: {de: Pannen- und Gesundheitsdienste, en: Breakdown and health services}
    numbers: [120, 123, 130, 1450, 1455, 1484]
    call: 0.04 per minute 60/60
    included: [call, fax]
  - name: {de: Störungsdienste, en: Fault reporting}
    numbers: [111 xxx]
    call: 0.20 per minute 60/60
    included: [call, fax]

  # 2.1
  - {name: Hotline, numbers: [0677 6003 9424], call: free}
  - {name: {de: Sperrhotline, en: Lost SIM hotline}, numbers: [0677 6003 9425], call: free everywhere}
  - {name: {de: Auskunft, en: Directory enquiries}, numbers: [118 811], call: 3.64 per minute 30/30}
