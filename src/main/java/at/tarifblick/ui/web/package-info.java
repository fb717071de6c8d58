/** What the portal needs beside Vaadin: its security rules, sessions, downloads and brand. */
@NullMarked
package at.tarifblick.ui.web;

import org.jspecify.annotations.NullMarked;
