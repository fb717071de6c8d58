/** The administrator's screen for direct debits, bank statements and debts. */
@NullMarked
package at.tarifblick.ui.payments;

import org.jspecify.annotations.NullMarked;
