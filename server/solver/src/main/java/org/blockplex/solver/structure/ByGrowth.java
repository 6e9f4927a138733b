package org.blockplex.solver.structure;

/** Grows blocks from small seeds, the cheapest merges first, so that the rows between large blocks come last. */
enum ByGrowth implements Guess {
    /** Generalised upper bounds: the seeds are a large set of rows that share no column. */
    ONE_ROW_BLOCKS {
        @Override
        void seed(Partition partition, int[] rows) {
            for (int row : rows) {
                if (partition.standsAlone(row)) {
                    partition.place(row);
                }
            }
        }

        @Override
        public String describe(Decomposition found) {
            return "from a large set of rows that share no column, which the others link";
        }
    },

    /** The seeds are clusters of rows, which all grow at an even pace as the price of a merge rises. */
    CLUSTERS {
        @Override
        void seed(Partition partition, int[] rows) {
            int[] waiting = rows;
            for (long price = FIRST_PRICE; price < Cost.slope(waiting.length) / PRICE_STEP; price *= PRICE_STEP) {
                for (int row : waiting) {
                    if (partition.mergeCost(row, price) <= price) {
                        partition.place(row);
                    }
                }
                waiting = partition.linkingAmong(waiting);
            }
        }

        @Override
        public String describe(Decomposition found) {
            return "from what is left between clusters of neighbouring rows";
        }
    };

    private static final int FIRST_PRICE = 8;
    private static final int PRICE_STEP = 4;

    abstract void seed(Partition partition, int[] rows);

    @Override
    public void place(Partition partition, int[] rows) {
        seed(partition, rows);
        new Refinement(partition, rows).run(Long.MAX_VALUE);
        partition.placeAll(rows);
    }
}
