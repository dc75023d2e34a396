/**
 * The syntax, the names and the places of service files. It knows nothing of a compiler, and is all
 * that the audit takes from this module.
 */
@NullMarked
package dev.spindle.servicefiles;

import org.jspecify.annotations.NullMarked;
