/** Runs the checks, the fixes and the audit, with what one build shares. */
@NullMarked
package dev.spindle.maven.session;

import org.jspecify.annotations.NullMarked;
