/** A pipeline whose three phases are each a service. */
@NullMarked
package dev.spindle.examples.pipeline;

import org.jspecify.annotations.NullMarked;
