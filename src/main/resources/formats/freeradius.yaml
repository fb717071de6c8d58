# FreeRADIUS's table radacct, exported with its column names. The octets include the gigawords already.
# A session that still runs is skipped, and comes with a later export. The table does not say where the phone was.
skip-if-empty: [acctstoptime]
skip: {acctstoptime: "0000-00-00*"}
time-zone: Europe/Vienna

fields:
  id: acctuniqueid
  # A mobile gateway sends the number as the calling station. The user name may be a number or an IMSI, with a realm.
  subscriber:
    - {when: {callingstationid: {is: subscriber}}, column: callingstationid}
    - username
  start: acctstarttime
  seconds: acctsessiontime
  bytes_up: acctinputoctets
  bytes_down: acctoutputoctets
constants:
  service: data
