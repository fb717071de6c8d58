/** What needs an administrator: the state of the installation, its revenue, and the steps to going live. */
@NullMarked
package at.tarifblick.attention;

import org.jspecify.annotations.NullMarked;
