import java.io.IOException;

class ClosedEarly {
    public static void main(String[] args) throws Exception {
        Tap.runAll(new ClosedEarly());
    }

    void workFollows() {
        Tap tap = null;
        try {
            tap = Tap.open("a");
            tap.use();
            tap.close();
            tap = null;
            Tap.step("work");
        } catch (IOException e) {
            Tap.note(e);
        } finally {
            quietly(tap);
        }
    }

    void inEachRound() throws IOException {
        Tap tap = null;
        try {
            for (String name : new String[] {"a", "b"}) {
                tap = Tap.open(name);
                tap.use();
                tap.close();
                tap = null;
            }
            Tap.step("work");
        } finally {
            quietly(tap);
        }
    }

    void oneAfterTheOther() throws IOException {
        Tap a = null;
        Tap b = null;
        try {
            a = Tap.open("a");
            a.use();
            a.close();
            a = null;
            b = Tap.open("b");
            b.use();
            b.close();
            b = null;
        } finally {
            quietly(a);
            quietly(b);
        }
    }

    void inOneBranch() throws IOException {
        Tap tap = Tap.open("a");
        try {
            if (tap.use() > 0) {
                tap.close();
                tap = null;
            }
            Tap.step("work");
        } finally {
            if (tap != null) tap.close();
        }
    }

    void aRoundCanLeaveItOpen() throws IOException {
        Tap tap = null;
        try { // skipped: opened in a loop
            for (String name : new String[] {"a", "b"}) {
                tap = Tap.open(name);
                if (tap.use() > 0) continue;
                tap.close();
                tap = null;
            }
        } finally {
            quietly(tap);
        }
    }

    void theNextRoundSeesTheNull() throws IOException {
        Tap tap = Tap.open("a");
        try { // skipped: reassigned
            while (tap != null) {
                tap.close();
                tap = null;
            }
        } finally {
            quietly(tap);
        }
    }

    void laterCodeSeesTheNull() throws IOException {
        Tap tap = Tap.open("a");
        try { // skipped: is set to null
            tap.close();
            tap = null;
            Tap.note(tap == null);
        } finally {
            quietly(tap);
        }
    }

    static void quietly(Tap tap) {
        try {
            if (tap != null) tap.close();
        } catch (IOException e) {
        }
    }
}
