/** How much is left, and what the month costs. */
@NullMarked
package at.tarifblick.ui.overview;

import org.jspecify.annotations.NullMarked;
