import java.io.*;

class UncheckedClose {
    static class Session implements Closeable {
        boolean isBusy;

        public void close() throws IOException {
            checkIdle();
        }

        private void checkIdle() {
            if (isBusy) throw new IllegalStateException("busy");
        }
    }

    void theCatchWouldTakeIt() throws IOException {
        Session session = null;
        try { // unsafe: would now be caught by the `catch` block
            session = new Session();
            session.isBusy = true;
        } catch (IllegalStateException e) {
            e.printStackTrace();
        } finally {
            if (session != null) session.close();
        }
    }
}
