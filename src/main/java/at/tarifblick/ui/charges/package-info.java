/** The itemised charges, each with its explanation. */
@NullMarked
package at.tarifblick.ui.charges;

import org.jspecify.annotations.NullMarked;
