/** A line's contract, as its customer manages it. */
@NullMarked
package at.tarifblick.ui.contract;

import org.jspecify.annotations.NullMarked;
