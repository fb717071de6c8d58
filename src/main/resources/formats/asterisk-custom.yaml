# Master.csv of Asterisk's cdr-custom backend, as its sample cdr_custom.conf orders it: the caller id comes first.
based-on: asterisk
columns: [clid, src, dst, dcontext, channel, dstchannel, lastapp, lastdata, start, answer, end,
          duration, billsec, disposition, amaflags, accountcode]
