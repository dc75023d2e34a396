/** Describes a Gradle project to Spindle's engine. It holds no rule. */
@NullMarked
package dev.spindle.gradle;

import org.jspecify.annotations.NullMarked;
