/** The checks are in the subpackages, by what they look at. The generator looks for this class. */
@NullMarked
package dev.spindle.checks;

import org.jspecify.annotations.NullMarked;
