/** The hotline: finding an account, the panel beside it, new customers and objections. */
@NullMarked
package at.tarifblick.ui.desk;

import org.jspecify.annotations.NullMarked;
