/** What an operator configures about itself: name, brand, address and bank. */
@NullMarked
package at.tarifblick.operator;

import org.jspecify.annotations.NullMarked;
