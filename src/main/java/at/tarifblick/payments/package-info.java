/** The customer's account: what was invoiced, what money came and went, and what follows from the two. */
@NullMarked
package at.tarifblick.payments;

import org.jspecify.annotations.NullMarked;
