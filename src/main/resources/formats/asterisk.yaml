# Master.csv of Asterisk's CSV backend. Up to five further columns may follow; none is needed.
columns: [accountcode, src, dst, dcontext, clid, channel, dstchannel, lastapp, lastdata,
          start, answer, end, duration, billsec, disposition, amaflags]
optional-columns: 5
only: {disposition: ANSWERED}
time-zone: Europe/Vienna

# uniqueid repeats across the rows of one call, so the id is derived from the content.
fields:
  subscriber: src
  number: dst
  start: answer
  seconds: billsec
constants:
  service: call
