class ClassInitialization {
    static Object current = "old";

    static class Printer {
        static {
            current = "new";
        }

        Printer(String text) {
            System.out.println(text);
        }
    }

    public static void main(String[] args) {
        if (current instanceof String) new Printer((String) current); // skipped: `new Printer()` assigns `current`
        if (current instanceof String s) System.out.println(new StringBuilder(s));
    }
}
