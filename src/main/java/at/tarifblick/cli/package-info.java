/** The commands. Only those that serve the portal start Spring. */
@NullMarked
package at.tarifblick.cli;

import org.jspecify.annotations.NullMarked;
