/** Reads, validates and versions tariff files. */
@NullMarked
package at.tarifblick.catalog;

import org.jspecify.annotations.NullMarked;
