/** An application that ships as one jar, with a provider of its own. */
@NullMarked
package dev.spindle.examples.shaded;

import org.jspecify.annotations.NullMarked;
