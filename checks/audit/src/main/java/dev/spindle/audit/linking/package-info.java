/**
 * Follows the JVM from a loaded class to an instance, to find the absent classes that it needs on
 * the way.
 */
@NullMarked
package dev.spindle.audit.linking;

import org.jspecify.annotations.NullMarked;
