/** The language server. */
@NullMarked
package dev.spindle.hints.server;

import org.jspecify.annotations.NullMarked;
