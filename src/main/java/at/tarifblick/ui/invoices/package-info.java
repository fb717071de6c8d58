/** A customer's invoices, and objecting to them. */
@NullMarked
package at.tarifblick.ui.invoices;

import org.jspecify.annotations.NullMarked;
