package org.twip.fast;

import org.twip.polygon.Outcome;

/** An outcome, and its <em>support</em>: rows that alone give the same outcome. */
public record Decision(Outcome outcome, Subset support) {}
