/** Direct debit files for the bank, and its statements. */
@NullMarked
package at.tarifblick.bank;

import org.jspecify.annotations.NullMarked;
