class AssignedOnce {
    int declaredFinal(String s) {
        final int x;
        if (s.equals("a")) { // skipped: javac would take `x` to be assigned
            x = 1;
            try {
                return x;
            } finally {
                say(x);
            }
        } else if (s.equals("b") || s.equals("c")) {
            x = 2;
        } else {
            x = 3;
        }
        return x;
    }

    int notFinal(String s) {
        int x;
        switch (s) {
            case "a":
                x = 1;
                try {
                    return x;
                } finally {
                    say(x);
                }
            case "b":
            case "c":
                x = 2;
                break;
            default:
                x = 3;
                break;
        }
        return x;
    }

    void say(int number) {}
}
