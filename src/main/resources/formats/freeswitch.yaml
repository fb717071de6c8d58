# Master.csv of FreeSWITCH's CSV module: its built-in 13 columns, or the sample template's, which adds two codecs.
columns: [caller_id_name, caller_id_number, destination_number, context, start_stamp, answer_stamp, end_stamp,
          duration, billsec, hangup_cause, uuid, bleg_uuid, accountcode]
optional-columns: 2
skip-if-empty: [answer_stamp]
time-zone: Europe/Vienna

fields:
  id: uuid
  direction:
    - {when: {caller_id_number: {same-number-as: destination_number}}, value: out}
    - {when: {accountcode: {same-number-as: destination_number}}, value: in}
    - {when: {accountcode: {is: subscriber}}, value: out}
    - {when: {caller_id_number: {is: known}}, value: out}
    - {when: {destination_number: {is: subscriber}, caller_id_number: {is: foreign}}, value: in}
    - {when: {destination_number: {is: subscriber}, caller_id_number: [anonymous, unknown, restricted]}, value: in}
    - {when: {destination_number: {is: known}, caller_id_number: {is: empty}}, value: in}
    - when:
        destination_number: {is: subscriber}
        context: [public, incoming*, inbound*]
      value: in
  # A forwarded call has the first caller as its source, and the line that forwards it pays.
  subscriber:
    - {when: {accountcode: {is: subscriber}}, column: accountcode}
    - {when: {direction: in}, column: destination_number}
    - caller_id_number
  number:
    - {when: {direction: in}, column: caller_id_number}
    - destination_number
  start: answer_stamp
  seconds: billsec
constants:
  service: call
