/** Turns bytes into rows of named cells, however a spreadsheet or a typist saved them. */
@NullMarked
package at.tarifblick.records.table;

import org.jspecify.annotations.NullMarked;
