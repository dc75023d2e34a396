/** What shows who reads a service's file, and so whose rules hold for it. The checks share it. */
@NullMarked
package dev.spindle.audit.evidence;

import org.jspecify.annotations.NullMarked;
