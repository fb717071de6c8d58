/** Sample customers, and a panel that makes usage happen. Only the demo command loads any of it. */
@NullMarked
package at.tarifblick.demo;

import org.jspecify.annotations.NullMarked;
