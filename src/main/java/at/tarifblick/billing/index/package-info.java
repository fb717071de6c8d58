/** The index clause, by which a monthly fee follows consumer prices. */
@NullMarked
package at.tarifblick.billing.index;

import org.jspecify.annotations.NullMarked;
