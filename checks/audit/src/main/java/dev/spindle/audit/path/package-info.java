/** Turns the user's paths into the elements that class loaders search, in their order. */
@NullMarked
package dev.spindle.audit.path;

import org.jspecify.annotations.NullMarked;
