import java.io.*;

class HiddenReach {
    interface Guard extends AutoCloseable {
        void close();
    }

    static class Database {
        boolean isBusy;

        Transaction begin() {
            isBusy = true;
            return new Transaction(this);
        }

        void rollBack() {
            System.out.println(isBusy);
        }
    }

    static class Transaction implements Guard {
        final Database database;

        Transaction(Database database) {
            this.database = database;
        }

        public void close() {
            database.isBusy = false;
        }
    }

    class Indent implements Guard {
        Indent() {
            depth++;
        }

        public void close() {
            depth--;
        }
    }

    final Database shared = new Database();
    int depth;
    Reader current;

    public static void main(String[] args) {
        HiddenReach it = new HiddenReach();
        it.madeByAFactory(it.shared);
        it.madeWithAField();
        it.innerClass();
    }

    static void fail() throws IOException {
        throw new IOException();
    }

    void rollBack() {
        shared.rollBack();
    }

    void madeByAFactory(Database database) {
        try (Transaction transaction = database.begin()) {
            try {
                fail();
            } catch (IOException e) {
                database.rollBack();
            }
        }
    }

    void madeWithAField() {
        shared.isBusy = true;
        try (Transaction transaction = new Transaction(shared)) {
            try {
                fail();
            } catch (IOException e) {
                rollBack();
            }
        }
    }

    void innerClass() {
        try (Indent indent = new Indent()) {
            try {
                fail();
            } catch (IOException e) {
                System.out.println(depth);
            }
        }
    }

    void anonymousClass(final StringBuilder text) throws IOException {
        Guard guard = null;
        try { // unsafe: closed before code that may still use it
            guard = new Guard() {
                public void close() {
                    text.append(")");
                }
            };
            fail();
        } finally {
            text.append("last");
            if (guard != null) guard.close();
        }
    }

    void wrapsStandardError() {
        try (PrintWriter log = new PrintWriter(System.err)) {
            try {
                fail();
            } catch (IOException e) {
                e.printStackTrace();
            }
        }
    }

    void becomesStandardOutput(File file) {
        PrintStream log = null;
        try { // unsafe: closed before code that may still use it
            log = new PrintStream(file);
            System.setOut(log);
            fail();
        } catch (IOException e) {
            System.out.println("failed");
        } finally {
            if (log != null) log.close();
        }
    }

    void callback(File file, Runnable onError) throws IOException {
        Reader in = null;
        try { // unsafe: closed before code that may still use it
            in = new FileReader(file);
            current = in;
        } catch (FileNotFoundException e) {
            onError.run();
        } finally {
            if (in != null) in.close();
        }
    }
}
