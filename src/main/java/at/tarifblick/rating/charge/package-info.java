/** What rating makes of a record: a charge with its explanation, or a reason to hold it. */
@NullMarked
package at.tarifblick.rating.charge;

import org.jspecify.annotations.NullMarked;
