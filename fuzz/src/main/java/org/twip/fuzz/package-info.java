/** Jazzer targets. Any exception that leaves one is a finding. */
@NullMarked
package org.twip.fuzz;

import org.jspecify.annotations.NullMarked;
