/** How a check reports a finding. The checks are in the subpackages, by what they look at. */
@NullMarked
package dev.spindle.checks;

import org.jspecify.annotations.NullMarked;
