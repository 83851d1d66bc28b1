import java.io.IOException;

class Reused {
    public static void main(String[] args) throws Exception {
        Tap.runAll(new Reused());
    }

    void oneAfterAnother() throws IOException {
        Tap tap;
        tap = Tap.open("a");
        try {
            tap.use();
        } finally {
            tap.close();
        }

        // The second one.
        tap = Tap.open("b");
        try {
            tap.use();
        } finally {
            tap.close();
        }

        if (Tap.failing != null) {
            tap = Tap.open("a");
            try {
                tap.use();
            } finally {
                tap.close();
            }
        }
    }

    void resetInBetween() throws IOException {
        Tap tap = null;
        try {
            tap = Tap.open("a");
            tap.use();
        } finally {
            if (tap != null) tap.close();
        }
        tap = null;
        try {
            tap = Tap.open("b");
            tap.use();
        } finally {
            if (tap != null) tap.close();
        }
    }

    Tap secondValueIsReturned() throws IOException {
        Tap tap = Tap.open("a");
        try {
            tap.use();
        } finally {
            tap.close();
        }
        tap = null;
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
        Tap tap = null;
        try {
            tap = Tap.open("a");
            tap.use();
        } finally {
            if (tap != null) tap.close();
        }
        Tap.step("work");
        // The second one.
        try {
            tap = Tap.open("b");
            tap.use();
        } finally {
            if (tap != null) {
                tap.close();
            }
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
        Tap tap = null;
        try {
            tap = Tap.open("a");
            tap.use();
        } finally {
            release(tap);
        }
        if (!Tap.failing.equals("work")) {
            try {
                tap = Tap.open("b");
                tap.use();
            } finally {
                release(tap, null);
            }
        }
    }
}
