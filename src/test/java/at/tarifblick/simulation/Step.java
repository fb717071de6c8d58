package at.tarifblick.simulation;

import java.time.LocalDateTime;

/** One entry of a plan. It has a seed of its own, so that it does much the same when other steps are left out. */
record Step(LocalDateTime time, Kind kind, int household, long seed) {}
