// javalift --target 17
class Exits {
    Runnable lambdas(String s) {
        if (s.equals("a")) return () -> { say(1); };
        if (s.equals("b") || s.equals("c")) return () -> { say(2); };
        return null;
    }

    Object anonymous(String s) {
        if (s.equals("a")) return String.valueOf(new Object() { int x; });
        if (s.equals("b") || s.equals("c")) return 2;
        return null;
    }

    String textBlock(String s) {
        if (s.equals("a")) return """
            it's 5" wide;""";
        if (s.equals("b") || s.equals("c")) return "b";
        return null;
    }

    int cleanUp(String s) {
        if (s.equals("a")) {
            try {
                return 1;
            } finally {
                say(1);
            }
        }
        if (s.equals("b") || s.equals("c")) return 2;
        return 0;
    }

    void endless(String s) {
        if (s.equals("a")) {
            for (;;) say(1);
        }
        if (s.equals("b") || s.equals("c")) say(2);
    }

    void say(int number) {}
}
