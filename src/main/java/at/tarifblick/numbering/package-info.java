/** From a number as someone typed it to a subscriber's number or a destination. */
@NullMarked
package at.tarifblick.numbering;

import org.jspecify.annotations.NullMarked;
