/** What was agreed for one subscription: its dates and its dated events. */
@NullMarked
package at.tarifblick.rating.terms;

import org.jspecify.annotations.NullMarked;
