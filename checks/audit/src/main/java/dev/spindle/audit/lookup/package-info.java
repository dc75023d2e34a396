/** Does what the JVM and ServiceLoader would do with an application, on one of the two paths. */
@NullMarked
package dev.spindle.audit.lookup;

import org.jspecify.annotations.NullMarked;
