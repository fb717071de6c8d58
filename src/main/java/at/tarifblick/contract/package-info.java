/** Customers, subscriptions and their dated events. */
@NullMarked
package at.tarifblick.contract;

import org.jspecify.annotations.NullMarked;
