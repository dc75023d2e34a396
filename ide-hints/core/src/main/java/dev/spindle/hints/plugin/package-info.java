/** The {@code SpindleHints} javac plugin. */
@NullMarked
package dev.spindle.hints.plugin;

import org.jspecify.annotations.NullMarked;
