# What usage files call their columns. Case, spaces and punctuation do not matter, and a unit or "UTC" may follow.
#   names    mean this field. German messages use the first
#   perhaps  mean it, in this order, where no other column does. One that could mean two fields is refused
#   before, after, last   are joined to the field's column, where that lacks them
id:
  names: [Datensatz-ID, Satz-ID, CDR-ID, Verbindungs-ID, record id, event id, uuid]
subscriber:
  names: [Teilnehmer, Teilnehmernummer, Teilnehmerrufnummer, Teilnehmer-Nr, Rufnummer Teilnehmer, Eigene Rufnummer, Eigene Nummer,
          Kundenrufnummer, Anschluss, Anschlussnummer, MSISDN, served MSISDN, subscriber number]
  # The callers are listed in UsageFields too.
  perhaps: [A-Nummer, A-Rufnummer, A-Teilnehmer, Anrufer, Quellrufnummer, a number, caller, calling number, calling party,
            Rufnummer, Telefonnummer, Mobilnummer, Handynummer, Nummer, phone number, phone, IMSI, served IMSI]
start:
  names: [Beginn, Startzeit, Startzeitpunkt, Zeitpunkt, Zeitstempel, Gesprächsbeginn, Verbindungsbeginn, Datum/Uhrzeit,
          Datum und Uhrzeit, Datum/Zeit, start time, started at, begin, timestamp, date time]
  perhaps: [Datum, Startdatum, Tag, date, start date, day, Zeit, Uhrzeit, time]
  before: [Datum, Startdatum, Tag, date, start date, day]
  after: [Uhrzeit, Zeit, Startzeit, time, start time, time of day]
  last: [Zeitzone, Zone, time zone, tz, utc offset, offset]
service:
  names: [Dienst, Dienstart, Diensttyp, Verbindungsart, Nutzungsart, Leistung, Leistungsart, service type, usage type]
  perhaps: [Art, Typ, Gesprächsart, Anrufart, call type, type, event type, record type]
direction:
  names: [Richtung, Anrufrichtung, Gesprächsrichtung, Verbindungsrichtung, Verkehrsrichtung, call direction]
  perhaps: [Gesprächsart, Anrufart, call type]
number:
  names: [Zielrufnummer, Zielnummer, Ziel-Nr, Gegenstelle, Gesprächspartner, Partnernummer, Gewählte Nummer, Gewählte Rufnummer,
          Angerufene Nummer, Angerufener, B-Nummer, B-Rufnummer, B-Teilnehmer, b number, called number, called party, callee,
          dialled number, dialed number, destination number, other party]
  perhaps: [Ziel, Empfänger, destination, Rufnummer, Telefonnummer, Nummer, phone number, phone]
country:
  names: [Land, Aufenthaltsland, Roamingland, Besuchtes Land, Ländercode, Länderkennung, visited country, roaming country, country code,
          MCC, MCC-MNC, PLMN, VPLMN, TADIG, visited network]
  perhaps: [Staat, Standort, Aufenthaltsort, Netz, Roamingnetz, location, network]
  after: [MNC]
seconds:
  names: [Dauer, Gesprächsdauer, Verbindungsdauer, Anrufdauer, Sekunden, duration, call duration, billsec]
bytes_up:
  names: [Upload, Uplink, Bytes gesendet, Gesendete Bytes, Volumen Upload, Upload-Volumen, bytes sent, bytes uploaded, volume up]
  perhaps: [Gesendet, up]
bytes_down:
  names: [Download, Downlink, Bytes empfangen, Empfangene Bytes, Volumen Download, Download-Volumen, bytes received, bytes downloaded,
          volume down]
  # The totals are listed in UsageFields too.
  perhaps: [Empfangen, down, Volumen, Datenvolumen, Datenmenge, Bytes, volume, data volume]
service_price:
  names: [Dienstepreis, Dienstpreis, Anbieterpreis, Mehrwertpreis, provider price]
service_per:
  names: [Preis pro, Dienstepreis pro, Preiseinheit, price per]
running:
  names: [Laufend, Läuft, Zwischenstand]
part:
  names: [Teil, Teilnummer, part number]
