/** Checks of {@code @ServiceDefinition} and of the methods that a service marks. */
@NullMarked
package dev.spindle.checks.definitions;

import org.jspecify.annotations.NullMarked;
