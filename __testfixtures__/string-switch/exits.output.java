// javalift --target 17
class Exits {
    Runnable lambdas(String s) {
        switch (s) {
            case "a" -> {
                return () -> { say(1); };
            }
            case "b", "c" -> {
                return () -> { say(2); };
            }
        }
        return null;
    }

    Object anonymous(String s) {
        switch (s) {
            case "a" -> {
                return String.valueOf(new Object() { int x; });
            }
            case "b", "c" -> {
                return 2;
            }
        }
        return null;
    }

    String textBlock(String s) {
        switch (s) {
            case "a" -> {
                return """
                    it's 5" wide;""";
            }
            case "b", "c" -> {
                return "b";
            }
        }
        return null;
    }

    int cleanUp(String s) {
        switch (s) {
            case "a" -> {
                try {
                    return 1;
                } finally {
                    say(1);
                }
            }
            case "b", "c" -> {
                return 2;
            }
        }
        return 0;
    }

    void endless(String s) {
        switch (s) {
            case "a" -> {
                for (;;) say(1);
            }
            case "b", "c" -> say(2);
        }
    }

    void say(int number) {}
}
