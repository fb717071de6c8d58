/** Stores usage records with their charges, and each month's balance. */
@NullMarked
package at.tarifblick.metering;

import org.jspecify.annotations.NullMarked;
