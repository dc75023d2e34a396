/** The text of a source file, and edits to it. */
@NullMarked
package dev.spindle.checks.text;

import org.jspecify.annotations.NullMarked;
