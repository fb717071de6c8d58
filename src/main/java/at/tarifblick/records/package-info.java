/** Reads usage and customer files in all their forms. */
@NullMarked
package at.tarifblick.records;

import org.jspecify.annotations.NullMarked;
