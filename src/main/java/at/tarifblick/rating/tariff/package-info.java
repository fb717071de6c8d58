/** One dated version of a tariff, as immutable data. */
@NullMarked
package at.tarifblick.rating.tariff;

import org.jspecify.annotations.NullMarked;
