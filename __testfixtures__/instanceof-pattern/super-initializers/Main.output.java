class Main {
    static Object current = "none";

    static void run() {
        if (current instanceof String) { // skipped: `load()` assigns `current`
            FastDriver.load();
            System.out.println((String) current);
        }
        if (current instanceof String) { // skipped: `FastDriver.speed` assigns `current`
            System.out.println(FastDriver.speed + (String) current);
        }
        if (current instanceof String) { // skipped: `new Loud()` assigns `current`
            new Loud();
            System.out.println((String) current);
        }
        if (current instanceof String s) {
            new Quiet();
            System.out.println(s);
        }
    }
}
