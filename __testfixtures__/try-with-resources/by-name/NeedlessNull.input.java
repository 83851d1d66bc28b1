// javalift --target 9
import java.io.IOException;

class NeedlessNull {
    public static void main(String[] args) throws Exception {
        Tap.runAll(new NeedlessNull());
    }

    int openingHasItsOwnHandler() throws IOException {
        Tap a = null;
        try {
            a = Tap.open("a");
        } catch (IOException e) {
            return -1;
        }
        try {
            return a.use();
        } finally {
            a.close();
        }
    }

    void threeArms() throws IOException {
        Tap spare = new Tap("b"), a = null; // one of three
        if (spare.closed) {
            throw new IllegalStateException();
        } else if (Tap.failing.isEmpty()) {
            Tap.step("work");
            a = Tap.open("b");
        } else {
            a = Tap.open("a");
            Tap.note(a.name);
        }
        try {
            a.use();
        } finally {
            if (a != null) a.close();
        }
    }

    void handlerGoesOn() throws IOException {
        Tap a = null;
        try {
            a = Tap.open("a");
        } catch (IOException e) {
            Tap.note("caught");
        }
        try { // skipped: opened in another block
            Tap.step("work");
        } finally {
            if (a != null) a.close();
        }
    }

    void handlerReadsIt() throws IOException {
        Tap a = null;
        try {
            a = Tap.open("a");
        } catch (IOException e) {
            throw new IOException("got " + a);
        }
        try { // skipped: opened in another block
            a.use();
        } finally {
            a.close();
        }
    }

    void oneArm() throws IOException {
        Tap a = null;
        if (Tap.failing.isEmpty()) {
            a = Tap.open("a");
        }
        try { // skipped: opened in another block
            Tap.step("work");
        } finally {
            if (a != null) a.close();
        }
    }

    void assignedAgainInAnArm() throws IOException {
        Tap a = null;
        if (Tap.failing.isEmpty()) {
            a = Tap.open("a");
            if (a.closed) a = Tap.open("b");
        } else return;
        try { // skipped: reassigned
            a.use();
        } finally {
            a.close();
        }
    }
}
