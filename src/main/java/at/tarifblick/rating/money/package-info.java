/** Exact euro amounts: precise ones for charges, payable ones for bills. */
@NullMarked
package at.tarifblick.rating.money;

import org.jspecify.annotations.NullMarked;
