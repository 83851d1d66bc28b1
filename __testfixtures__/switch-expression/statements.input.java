class Statements {
    void comments(int n) {
        switch (n) { // by number
        // the low ones
        case 0: // none
        case 1: // single
            // say so
            say("low"); // briefly
            break;

        case 2: { // pair
            int twice = n * 2;
            say(twice);
            break; // done
        }
        case 3:
            if (n > 2) break;
            say("never");
            // still three
            break;
        default:
            // nothing to do
        }
    }

    void setIn(int n) {
        switch (n) {
            case 0: { say(0); }; break;
            case 1: { break; }
        }
    }

    void fallsThrough(int n) {
        switch (n) { // skipped: `case 0` falls through
        case 0:
            say(0);
        case 1:
            say(1);
            break;
        }
    }

    void sharesLocal(int n) {
        switch (n) { // skipped: `half` is declared in one case and used in another, which cannot declare it again
        case 0:
            var half = 0;
            say(half);
            break;
        default:
            half = n / 2;
            say(half);
        }
    }

    void sharesDefault(int n) {
        switch (n) { // skipped: `case 1` and `default` cannot share an arrow
        case 0:
            break;
        case 1:
        default:
            say(n);
            say(-n);
        }
    }

    static void say(Object what) {
        System.out.print(what + " ");
    }

    public static void main(String[] args) throws Exception {
        for (String name : "comments setIn fallsThrough sharesLocal sharesDefault".split(" ")) {
            for (int n = 0; n < 5; n++) {
                try {
                    say(Statements.class.getDeclaredMethod(name, int.class).invoke(new Statements(), n));
                } catch (java.lang.reflect.InvocationTargetException e) {
                    say(e.getCause().getClass());
                }
            }
        }
    }
}
