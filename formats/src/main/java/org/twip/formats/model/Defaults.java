package org.twip.formats.model;

import java.util.List;
import java.util.Set;
import org.twip.Region;
import org.twip.Row;
import org.twip.Variable;

/**
 * What a format assumed where the input was silent.
 *
 * @param bounds the bounds that it added
 * @param without the region before they were added
 * @param continuous the variables that are continuous for want of a declaration
 */
public record Defaults(List<Row> bounds, Region without, Set<Variable> continuous) {}
