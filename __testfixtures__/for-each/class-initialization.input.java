package app;

import static app.Other.LATE;

class Initialization implements Constants {
    static int[] values = {1, 2};

    int importedField() {
        int sum = 0;
        for (int i = 0; i < values.length; i++) { // skipped: `LATE` assigns `values`
            sum += values[i] + LATE;
        }
        return sum;
    }

    int inheritedField() {
        int sum = 0;
        for (int i = 0; i < values.length; i++) { // skipped: `INHERITED` assigns `values`
            sum += values[i] + INHERITED;
        }
        return sum;
    }

    int constant() {
        int sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] + FIXED;
        }
        return sum;
    }
}

class Other {
    static int LATE = (Initialization.values = new int[3]).length;
}

interface Constants {
    int FIXED = 1;
    int INHERITED = (Initialization.values = new int[4]).length;
}
