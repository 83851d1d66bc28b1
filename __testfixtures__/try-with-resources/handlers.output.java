import java.io.*;

class Handlers {
    final int size;

    Handlers(String text) {
        Reader in = new StringReader(text);
        try { // skipped: nothing here catches or declares
            System.out.println(in.markSupported());
        } finally {
            size = text.length();
            try {
                in.close();
            } catch (IOException e) {
                throw new IllegalStateException("after " + size, e);
            }
        }
    }

    void assignedInFinally(String text) {
        long end;
        Reader in = new StringReader(text);
        try { // skipped: nothing here catches or declares
            System.out.println(in.markSupported());
        } finally {
            end = System.nanoTime();
            try {
                in.close();
            } catch (IOException e) {
                throw new IllegalStateException("at " + end, e);
            }
        }
    }

    void classInFinally(String text) {
        Reader in = new StringReader(text);
        try { // skipped: nothing here catches or declares
            System.out.println(in.markSupported());
        } finally {
            class Failure extends RuntimeException {}
            try {
                in.close();
            } catch (IOException e) {
                throw new Failure();
            }
        }
    }

    void assignedBefore(String text) {
        long end = 0;
        try (Reader in = new StringReader(text)) {
            try {
                System.out.println(in.markSupported());
            } finally {
                end = System.nanoTime();
            }
        } catch (IOException e) {
            throw new IllegalStateException("at " + end, e);
        }
    }
}
