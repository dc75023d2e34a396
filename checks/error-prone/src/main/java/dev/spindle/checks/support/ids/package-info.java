/** Works out ids from the sources, and matches them against patterns. */
@NullMarked
package dev.spindle.checks.support.ids;

import org.jspecify.annotations.NullMarked;
