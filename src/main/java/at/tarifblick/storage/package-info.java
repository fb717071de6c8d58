/** The data folder and its embedded database, and what every table shares. */
@NullMarked
package at.tarifblick.storage;

import org.jspecify.annotations.NullMarked;
