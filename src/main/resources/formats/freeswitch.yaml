# Master.csv of FreeSWITCH's CSV module, in its default template.
columns: [caller_id_name, caller_id_number, destination_number, context, start_stamp, answer_stamp, end_stamp,
          duration, billsec, hangup_cause, uuid, bleg_uuid, accountcode, read_codec, write_codec]
skip-if-empty: [answer_stamp]
time-zone: Europe/Vienna

fields:
  id: uuid
  subscriber: caller_id_number
  number: destination_number
  start: answer_stamp
  seconds: billsec
constants:
  service: call
