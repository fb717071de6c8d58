/** The HTTP interface for other programs, under {@code /api/v1}, and the metrics. */
@NullMarked
package at.tarifblick.api;

import org.jspecify.annotations.NullMarked;
