/** The EU allowance, fair use, and the trip planner. */
@NullMarked
package at.tarifblick.ui.roaming;

import org.jspecify.annotations.NullMarked;
