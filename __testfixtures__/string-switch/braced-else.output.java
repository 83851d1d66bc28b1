class BracedElse {
    static void nested(String s) {
        switch (s) {
            case "a":
                say(1);
                break;
            // not a
            // the second
            case "b":
                say(2);
                break;
            case "c":
                say(3);
                break;
            default:
                say(4);
                // end of c
                // nothing more
                // end of b
                break;
        } // end of a
    }

    static int run(String s) {
        switch (s) {
            case "a":
                return 1;
            case "b":
                return 2;
            // neither
            case "c":
                return 3;
        }
        return 4;
    }

    static void otherTestLast(String s) {
        switch (s) {
            case "a":
            case "b":
                say(1);
                break;
            case "c":
                say(2);
                break;
            default:
                if (s.isEmpty()) say(3);
                break;
        }
    }

    static int insideElse(String s, String other) {
        if (s.equals(other)) {
            return 0;
        } else {
            switch (s) {
                case "a":
                case "b":
                    return 1;
                case "c":
                    return 2;
            }
        }
        if (s.equals("d")) return 3;
        return 4;
    }

    static void moreInTheBlock(String s) {
        if (s.equals("a")) {
            say(1);
        } else {
            if (s.equals("b") || s.equals("c")) say(2);
            say(3);
        }
    }

    static void danglingElse(String s, boolean isOn, boolean isQuiet) {
        if (isOn)
            if (isQuiet) say(0);
            else {
                if (s != null) {
                    switch (s) {
                        case "a":
                            say(1);
                            break;
                        case "b":
                        case "c":
                            say(2);
                            break;
                    }
                }
            }
        else say(3);
    }

    static void say(int number) {
        System.out.println(number);
    }

    public static void main(String[] args) {
        for (String s : new String[] {"a", "b", "c", "d", ""}) {
            nested(s);
            say(run(s));
            otherTestLast(s);
            say(insideElse(s, "b"));
            moreInTheBlock(s);
        }
        danglingElse(null, true, false);
        danglingElse("b", false, false);
    }
}
