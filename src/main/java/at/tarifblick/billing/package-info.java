/** Bill runs, invoices, objections and erasure. */
@NullMarked
package at.tarifblick.billing;

import org.jspecify.annotations.NullMarked;
