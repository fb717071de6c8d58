# FreeRADIUS's table radacct, exported with its column names. The octets include the gigawords already.
# A session that still runs counts as far as it has come. The table does not say where the phone was.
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
  running:
    - {when: {acctstoptime: {is: empty}}, value: "true"}
    - {when: {acctstoptime: "0000-00-00*"}, value: "true"}
constants:
  service: data
