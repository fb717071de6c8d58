/** What customers do to their own contract, and what the law has the operator do for them unasked. */
@NullMarked
package at.tarifblick.selfservice;

import org.jspecify.annotations.NullMarked;
