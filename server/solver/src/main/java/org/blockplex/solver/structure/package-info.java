/**
 * Decompositions into blocks and linking rows, their detection and their cost.
 *
 * <p>A guess orders the rows with the likeliest linking rows last. The rows are then placed one by one, merging the blocks that each meets, which
 * gives the elimination tree of A·Aᵀ. Any top part of that tree is a set of linking rows: at a given price per linking row one pass finds the best,
 * and bisection finds the price that matches the cost. Linking rows are given back while that lowers the cost, and the winner's blocks are split
 * again. The search ends when the entries that it has visited pass an allowance that grows with √(N·cost).
 */
@NullMarked
package org.blockplex.solver.structure;

import org.jspecify.annotations.NullMarked;
