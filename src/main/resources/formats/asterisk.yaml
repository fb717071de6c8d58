# Master.csv of Asterisk's CSV backend. Up to five further columns may follow; none is needed.
columns: [accountcode, src, dst, dcontext, clid, channel, dstchannel, lastapp, lastdata,
          start, answer, end, duration, billsec, disposition, amaflags]
optional-columns: 5
only: {disposition: ANSWERED}
skip: {amaflags: OMIT}
# The sample cdr.conf writes UTC instead: give that zone with the file.
time-zone: Europe/Vienna

# uniqueid repeats across the rows of one call, so the id is derived from the content.
fields:
  direction:
    - {when: {src: {same-number-as: dst}}, value: out}
    - {when: {accountcode: {same-number-as: dst}}, value: in}
    - {when: {accountcode: {is: subscriber}, dst: s}, value: in}
    - {when: {accountcode: {is: subscriber}}, value: out}
    - {when: {src: {is: known}}, value: out}
    - {when: {dst: {is: subscriber}, src: {is: foreign}}, value: in}
    - {when: {dst: {is: subscriber}, src: [anonymous, unknown, restricted]}, value: in}
    - {when: {dst: {is: known}, src: {is: empty}}, value: in}
    - when:
        dst: {is: subscriber}
        dcontext: [from-trunk*, from-pstn*, from-external*, from-sip-external, from-did*, ext-did*, incoming*, inbound*]
      value: in
  # A forwarded call has the first caller as its source, and the line that forwards it pays.
  subscriber:
    - {when: {accountcode: {is: subscriber}}, column: accountcode}
    - {when: {direction: in}, column: dst}
    - src
  number:
    - {when: {direction: in}, column: src}
    - dst
  start: answer
  seconds: billsec
constants:
  service: call
