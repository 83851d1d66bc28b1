// javalift --target 17
class Constructors {
    int count;

    static class Task {
        Task(Runnable action) {}
    }

    class Counting extends Task {
        Counting() {
            super(() -> count++);
        }

        Counting(int times) {
            super(new Runnable() { // skipped: `Constructors.super`
                public void run() {
                    Constructors.super.hashCode();
                }
            });
        }
    }

    static class Local extends Task {
        Local() {
            super(new Runnable() { // skipped: `new Step`
                public void run() {
                    class Step {}
                    new Step();
                }
            });
        }
    }

    record Range(int size) {
        Range {
            new Task(new Runnable() { // skipped: final variable
                public void run() {
                    final int half;
                    half = size / 2;
                }
            });
            class Part {
                Runnable action = new Runnable() { // skipped: final variable
                    public void run() {
                        final int half;
                        half = size / 2;
                    }
                };
            }
        }
    }
}
