/** Checks of providers: their registration, and their ids. */
@NullMarked
package dev.spindle.checks.providers;

import org.jspecify.annotations.NullMarked;
