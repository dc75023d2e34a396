/** The service that plugins implement. */
@NullMarked
package dev.spindle.examples.greeting.api;

import org.jspecify.annotations.NullMarked;
