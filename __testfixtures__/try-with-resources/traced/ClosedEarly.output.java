import java.io.IOException;

class ClosedEarly {
    public static void main(String[] args) throws Exception {
        Tap.runAll(new ClosedEarly());
    }

    void workFollows() {
        try (Tap tap = Tap.open("a")) {
            tap.use();
            tap.close();
            Tap.step("work");
        } catch (IOException e) {
            Tap.note(e);
        }
    }

    void inEachRound() throws IOException {
        for (String name : new String[] {"a", "b"}) {
            try (Tap tap = Tap.open(name)) {
                tap.use();
            }
        }
        Tap.step("work");
    }

    void oneAfterTheOther() throws IOException {
        try (Tap a = Tap.open("a")) {
            a.use();
            a.close();
            try (Tap b = Tap.open("b")) {
                b.use();
                b.close();
            }
        }
    }

    void inOneBranch() throws IOException {
        try (Tap tap = Tap.open("a")) {
            if (tap.use() > 0) {
                tap.close();
            }
            Tap.step("work");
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
