class Main {
    final int[] cells = {1, 2};

    int sum() {
        int n = cells.length;
        int[] cells = {5};
        int sum = cells[0];
        for (int i = 0; i < n; i++) sum += this.cells[i]; // skipped: `cells` means something else
        return sum + n;
    }
}
