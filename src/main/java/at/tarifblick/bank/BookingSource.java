package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import java.time.LocalDate;

/** Where an entry on a customer's account comes from: who books it, the stored payment or 0, and its day. */
record BookingSource(Actor actor, long booking, LocalDate day) {}
