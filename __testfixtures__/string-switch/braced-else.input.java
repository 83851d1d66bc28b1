class BracedElse {
    static void nested(String s) {
        if (s.equals("a")) {
            say(1);
        } else { // not a
            // the second
            if (s.equals("b")) {
                say(2);
            } else {
                if (s.equals("c")) {
                    say(3);
                } else {
                    say(4);
                } // end of c
                // nothing more
            } // end of b
        } // end of a
    }

    static int run(String s) {
        if (s.equals("a")) {
            return 1;
        } else {
            if (s.equals("b")) return 2;
        } // neither
        if (s.equals("c")) return 3;
        return 4;
    }

    static void otherTestLast(String s) {
        if (s.equals("a") || s.equals("b")) {
            say(1);
        } else {
            if (s.equals("c")) {
                say(2);
            } else {
                if (s.isEmpty()) say(3);
            }
        }
    }

    static int insideElse(String s, String other) {
        if (s.equals(other)) {
            return 0;
        } else {
            if (s.equals("a") || s.equals("b")) return 1;
            else if (s.equals("c")) return 2;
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
            else if ("a".equals(s)) say(1);
            else {
                if ("b".equals(s) || "c".equals(s)) say(2);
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
