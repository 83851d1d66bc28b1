class OuterInitializer {
    static int step = 1;
    static int[] own = {1, 2};

    static {
        Table.cells = new int[] {100};
    }

    static class Table {
        static int[] cells = {1, 2, 3};
        static int[] sizes = {4, 5};

        static int sum() {
            int sum = 0;
            for (int i = 0; i < cells.length; i++) sum += cells[i] + step; // skipped: `step` assigns `cells`
            for (int size : sizes) sum += size + step;
            for (int value : own) sum += value + step;
            return sum;
        }
    }
}
