/**
 * Joins the stages into the two methods, and answers what follows from one optimum: feasibility and
 * the points in order.
 */
@NullMarked
package org.twip.search;

import org.jspecify.annotations.NullMarked;
