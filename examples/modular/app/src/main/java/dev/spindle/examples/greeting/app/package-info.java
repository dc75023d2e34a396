/** The application, which depends on the API alone. */
@NullMarked
package dev.spindle.examples.greeting.app;

import org.jspecify.annotations.NullMarked;
