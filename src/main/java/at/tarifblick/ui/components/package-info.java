/** The few building blocks that all screens are made of. Text goes in as text, never as markup. */
@NullMarked
package at.tarifblick.ui.components;

import org.jspecify.annotations.NullMarked;
