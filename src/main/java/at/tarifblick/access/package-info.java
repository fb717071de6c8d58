/** Who is acting, and the two ways in which a service says no. */
@NullMarked
package at.tarifblick.access;

import org.jspecify.annotations.NullMarked;
