/** How a constant is spelt wherever people or other programs meet it: in files, JSON, URLs and style classes. */
@NullMarked
package at.tarifblick.keyword;

import org.jspecify.annotations.NullMarked;
