class Bounds {
    static class Box<T extends Number> {
        T value;
    }

    <T extends Number & Runnable> void secondBound(T task) {
        if (task instanceof Runnable) ((Runnable) task).run(); // skipped: only from Java 21
    }

    void captured(Box<? extends Runnable> box) {
        if (box.value instanceof Runnable) ((Runnable) box.value).run(); // skipped: only from Java 21
    }

    <T extends Number & Runnable> void noBound(T task) {
        if (task instanceof Cloneable) System.out.println((Cloneable) task);
    }
}
