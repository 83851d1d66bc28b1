class Main {
    static int[] values = {1, 2};

    int sum() {
        int sum = 0;
        for (int i = 0; i < values.length; i++) { // skipped: `Settings.LATE` assigns `values`
            sum += values[i] + Settings.LATE;
        }
        return sum;
    }
}
