/** Turns the model's values into Java source: loaders, batch interfaces and forwarding classes. */
@NullMarked
package dev.spindle.generator.source;

import org.jspecify.annotations.NullMarked;
