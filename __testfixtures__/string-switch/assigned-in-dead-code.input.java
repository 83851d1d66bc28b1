// javalift --target 17
class Main {
    static final boolean DEBUG = false;

    void level(String name) {
        int level;
        if (name.equals("a")) { // skipped: javac would take `level` to be assigned
            level = 5;
        } else if (name.equals("b") || name.equals("c")) {
            try {
                level = 6;
                return;
            } finally {
                System.out.println(name);
            }
        } else if (DEBUG) {
            level = 8;
        } else {
            level = 10;
        }
        Runnable show = () -> System.out.println(level);
    }
}
