/** The law's dated figures, and where a tariff has fallen behind them. */
@NullMarked
package at.tarifblick.catalog.law;

import org.jspecify.annotations.NullMarked;
