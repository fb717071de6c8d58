/** Limits, bars, refills, the notices they cause, the orders to the network, and the fair-use watch. */
@NullMarked
package at.tarifblick.control;

import org.jspecify.annotations.NullMarked;
