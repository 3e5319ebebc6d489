/**
 * What the command line does with a proof: checks it ({@code verify}), says it in words ({@code
 * --explain}) and exports it ({@code --vipr}). The last two tell one {@link
 * org.twip.cli.proof.Argument}; the check uses only {@link org.twip.Checker}.
 */
@NullMarked
package org.twip.cli.proof;

import org.jspecify.annotations.NullMarked;
