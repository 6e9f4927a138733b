/**
 * All that touches H2's file or its internals. It holds for one version of H2, and a test fails on any other.
 *
 * <ul>
 *   <li>One write runs at a time, because H2 can save a torn state while several are under way. Reading never waits for a write.
 *   <li>Large writes go in steps of about 2 MB, and compaction in steps of about 4 MB, between which other writes get their turn.
 *   <li>Each write to the file is synced before the next begins, and a start searches the file for its last commit.
 *   <li>Compaction runs once a third of the used space is waste, and waits for a backup. With under 1 GB free, a purge closes every gap.
 *   <li>The file is half as long again as its used space, by at most 32 MB, so that a deletion can be written on a full disk.
 * </ul>
 */
@NullMarked
package org.blockplex.workbench.database.h2;

import org.jspecify.annotations.NullMarked;
