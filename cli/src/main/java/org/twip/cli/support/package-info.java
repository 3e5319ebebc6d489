/** What every command needs: the problem, the standard streams, output files and refusals. */
@NullMarked
package org.twip.cli.support;

import org.jspecify.annotations.NullMarked;
