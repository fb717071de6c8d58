# Prints a month of usage for 1,000 subscribers, mixed as a network's is, so that the JVM's profiles fit real files.
BEGIN {
  srand(1)
  split("06640000001 +436760000002 +4930123456 0732123456 0900000000 +12015550123 0800123456", numbers, " ")
  print "id,subscriber,start,service,direction,number,country,seconds,bytes_up,bytes_down,service_price,service_per"
  for (row = 0; row < 200000; row++) {
    minute = int(row * 0.2)
    place = rand()
    country = place < 0.95 ? "AT" : place < 0.99 ? "IT" : "CH"
    number = numbers[1 + int(rand() ^ 5 * 7)]
    printf "r-%d,+43677%07d,2025-03-%02dT%02d:%02d:%02d%s,", row, rand() * 1000, 1 + minute / 1440, minute / 60 % 24, minute % 60, row % 60, row % 3 ? "Z" : "+01:00"
    kind = rand()
    if (kind < 0.5) printf "data,,,%s,%d,%d,%d,,\n", country, rand() * 900, rand() * 9e6, rand() * 9e8
    else if (kind < 0.85) printf "call,%s,%s,%s,%d,,,,\n", kind < 0.75 ? "out" : "in", number, country, rand() * 600
    else printf "sms,out,%s,%s,,,,,\n", numbers[1 + row % 3], country
  }
}
