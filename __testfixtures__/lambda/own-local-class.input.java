class OwnLocalClass {
    void run(final int limit) {
        class Retry {
            int left = limit;
            Runnable again = new Runnable() {
                public void run() {
                    new Retry().left--;
                }
            };
            Runnable extended = new Runnable() { // skipped: cannot create `Retry`
                public void run() {
                    new Retry() {}.left--;
                }
            };
        }
        new Retry().again.run();
    }
}
