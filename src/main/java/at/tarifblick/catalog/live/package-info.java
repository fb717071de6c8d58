/** The catalog of a running portal: it follows the tariffs folder, and keeps billed versions as they were. */
@NullMarked
package at.tarifblick.catalog.live;

import org.jspecify.annotations.NullMarked;
