/** Reads YAML strictly, as text with its position, so that every fault names its file and line. */
@NullMarked
package at.tarifblick.yaml;

import org.jspecify.annotations.NullMarked;
