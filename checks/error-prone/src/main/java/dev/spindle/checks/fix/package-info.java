/** Text edits that keep a file's line endings, indentation and comments. */
@NullMarked
package dev.spindle.checks.fix;

import org.jspecify.annotations.NullMarked;
