/** The month function. Every price anywhere in the product comes from here. */
@NullMarked
package at.tarifblick.rating.month;

import org.jspecify.annotations.NullMarked;
