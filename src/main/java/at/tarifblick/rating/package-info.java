/** The rating core: a month's bill as a pure function of tariff, contract and usage. It uses the JDK alone. */
@NullMarked
package at.tarifblick.rating;

import org.jspecify.annotations.NullMarked;
