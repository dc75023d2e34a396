/** The audit as a step of a build, whatever the build tool. */
@NullMarked
package dev.spindle.audit.build;

import org.jspecify.annotations.NullMarked;
