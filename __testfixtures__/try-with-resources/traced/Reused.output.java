import java.io.IOException;

class Reused {
    public static void main(String[] args) throws Exception {
        Tap.runAll(new Reused());
    }

    void oneAfterAnother() throws IOException {
        try (Tap tap = Tap.open("a")) {
            tap.use();
        }

        // The second one.
        try (Tap tap = Tap.open("b")) {
            tap.use();
        }

        if (Tap.failing != null) {
            try (Tap tap = Tap.open("a")) {
                tap.use();
            }
        }
    }

    void resetInBetween() throws IOException {
        try (Tap tap = Tap.open("a")) {
            tap.use();
        }
        try (Tap tap = Tap.open("b")) {
            tap.use();
        }
    }

    Tap secondValueIsReturned() throws IOException {
        try (Tap tap = Tap.open("a")) {
            tap.use();
        }
        Tap tap = null;
        return tap;
    }

    void firstValueMayBeSeenLater(boolean again) throws IOException {
        Tap tap = Tap.open("a");
        try { // skipped: reassigned
            tap.use();
        } finally {
            tap.close();
        }
        if (again) {
            tap = null;
        }
        Tap.note(tap == null);
    }

    void secondValueIsMadeFromTheFirst() throws IOException {
        Tap tap = Tap.open("a");
        try { // skipped: reassigned
            tap.use();
        } finally {
            tap.close();
        }
        tap = tap.closed ? null : tap;
        Tap.note(tap == null);
    }

    void secondValueGoesRoundALoop() throws IOException {
        Tap tap = null;
        for (int round = 0; round < 2; round++) {
            try { // skipped: reassigned
                tap = Tap.open("a");
            } finally {
                if (tap != null) tap.close();
            }
            tap = Tap.open("b");
            tap.use();
        }
    }

    void openedInEachTry() throws IOException {
        try (Tap tap = Tap.open("a")) {
            tap.use();
        }
        Tap.step("work");
        // The second one.
        try (Tap tap = Tap.open("b")) {
            tap.use();
        }
    }

    void nextTryWouldCloseNull() throws IOException {
        Tap tap = null;
        try { // skipped: is reassigned
            tap = new Tap("a");
            tap.use();
        } finally {
            tap.close();
        }
        try { // skipped: is reassigned
            tap = Tap.open("b");
        } finally {
            tap.close();
        }
    }

    void nextCatchSeesTheOldOne() throws IOException {
        Tap tap = null;
        try { // skipped: is reassigned
            tap = Tap.open("a");
        } finally {
            if (tap != null) tap.close();
        }
        try { // skipped: is reassigned
            tap = Tap.open("b");
        } catch (IOException e) {
            Tap.note(tap.name);
        } finally {
            if (tap != null) tap.close();
        }
    }

    static void release(Tap first, Tap second) throws IOException {
        release(first);
        if (second != null) second.close();
    }

    static void release(Tap tap) throws IOException {
        if (tap == null) return;
        tap.close();
    }

    void nextTryIsInABranchAndHasAHelper() throws IOException {
        try (Tap tap = Tap.open("a")) {
            tap.use();
        }
        if (!Tap.failing.equals("work")) {
            try (Tap tap = Tap.open("b")) {
                tap.use();
            }
        }
    }
}
