# What customer files call their columns. usage.yaml explains the lists.
customer:
  names: [Kundennummer, Kunden-Nr, Kd-Nr, Kd-Nummer, KNr, Kunden-ID, Debitor, Debitorennummer, customer number, customer no, customer id,
          account number]
  perhaps: [Kunde, Nummer, account]
name:
  names: [Kundenname, Vor- und Nachname, Vollständiger Name, customer name, full name]
  perhaps: [Nachname, Familienname, Zuname, last name, surname, family name, Kunde, Firma, Firmenname, company]
  before: [Vorname, first name, given name]
  after: [Nachname, Familienname, Zuname, last name, surname, family name]
email:
  names: [Mail, E-Mail-Adresse, Mailadresse, email address]
street:
  names: [Straße, Str, Straße und Hausnummer, Straße/Hausnummer, Straße/Nr, street address]
  perhaps: [Adresse, Anschrift, address]
  after: [Hausnummer, Haus-Nr, HNr, house number]
postcode:
  names: [PLZ, Postleitzahl, postal code, zip, zip code]
city:
  names: [Ort, Wohnort, Stadt, town]
  perhaps: [Gemeinde]
number:
  names: [Rufnummer, Mobilnummer, Mobilfunknummer, Handynummer, Teilnehmernummer, MSISDN, mobile number, subscriber number]
  perhaps: [Teilnehmer, Anschluss, Mobil, Handy, Telefonnummer, Telefon, Nummer, subscriber, mobile, phone number, phone]
tariff:
  names: [Tarif, Tarif-ID, tariff id]
  perhaps: [Tarifname, Tarifmodell, Produkt, plan, product]
start:
  names: [Vertragsbeginn, Vertragsstart, Beginn, Startdatum, Aktivierung, Aktivierungsdatum, contract start, start date, activation date]
  perhaps: [Gültig ab, Aktiv seit, Seit, Ab, Von]
discount:
  names: [Rabatt, Ermäßigung, Nachlass, Rabattcode]
vat_id:
  names: [UID-Nummer, UID-Nr, USt-IdNr, USt-ID, VAT number]
  perhaps: [UID]
language:
  names: [Sprache]
iban:
  names: [IBAN-Nummer]
mandate:
  names: [Mandat, Mandatsreferenz, Mandatsnummer, Mandats-ID, mandate reference, mandate id]
mandate_signed:
  names: [Mandatsdatum, Mandat vom, Mandat unterschrieben, Datum des Mandats, mandate date]
end:
  names: [Vertragsende, Ende, Enddatum, Gekündigt zum, Gekündigt per, Kündigung zum, Letzter Tag, contract end, end date]
  perhaps: [Gültig bis, Bis]
billed_from:
  names: [Abrechnung ab, Abrechnen ab, Abgerechnet ab, Verrechnung ab, Erster hier abgerechneter Monat]
imsi:
  names: [IMSI-Nummer]
bars:
  names: [Sperren]
data_limit_at_home:
  names: [Datenlimit Inland, Limit für Daten in Österreich]
data_limit_abroad:
  names: [Datenlimit Ausland, Roaminglimit, Limit für Daten im Ausland]
personal_limit:
  names: [Kostenlimit, Persönliches Limit]
monthly_fee:
  names: [Monatsentgelt, Grundentgelt, Grundgebühr, Monatsgebühr]
monthly_fee_from:
  names: [Monatsentgelt ab, Grundgebühr ab, Erster Monat des Entgelts]
country:
  names: [Ländercode, Länderkennzeichen, LKZ, country code]
  # "Land" may also be the province.
  perhaps: [Land, Staat]
paper:
  names: [Papierrechnung, Rechnung auf Papier, Rechnung per Post, paper bill, paper bills, paper invoice]
  perhaps: [Papier]
bic:
  names: [BIC-Code, SWIFT, SWIFT-Code, BIC/SWIFT, SWIFT/BIC]
carried_over_mb:
  names: [Übertrag MB, Mitgenommene Daten in MB, Datenmitnahme MB, rollover MB]
