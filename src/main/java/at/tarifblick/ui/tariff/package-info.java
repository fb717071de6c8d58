/** The subscriber's price list, the price check, and changing tariff. */
@NullMarked
package at.tarifblick.ui.tariff;

import org.jspecify.annotations.NullMarked;
