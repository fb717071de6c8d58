/** How a file's columns give the standard fields: as a profile says, or as its headings and cells suggest. */
@NullMarked
package at.tarifblick.records.profile;

import org.jspecify.annotations.NullMarked;
