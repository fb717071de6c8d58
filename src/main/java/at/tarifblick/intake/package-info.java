/** The one way in for usage and customer files, whether by HTTP, upload or watched folder. */
@NullMarked
package at.tarifblick.intake;

import org.jspecify.annotations.NullMarked;
