/** Tells a class that is meant as a provider from one that is not, and registers it. */
@NullMarked
package dev.spindle.checks.support.forgotten;

import org.jspecify.annotations.NullMarked;
