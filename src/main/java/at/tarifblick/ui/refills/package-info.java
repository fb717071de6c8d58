/** Offering and booking refills. */
@NullMarked
package at.tarifblick.ui.refills;

import org.jspecify.annotations.NullMarked;
