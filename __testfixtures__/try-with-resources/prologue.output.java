// javalift --target 25 --unsafe
import java.io.*;

class Prologue {
    Prologue(int size) {}

    Prologue(File file) throws IOException {
        Reader in = new FileReader(file);
        this(1);
        try (in) {
            in.read();
        }
    }

    void patternInFinally(File file, Object note) throws IOException {
        Reader in;
        if (note == null) return;
        in = new FileReader(file);
        try (in) { // unsafe: ends before its `close()`
            in.read();
        } finally {
            if (!(note instanceof String text)) return;
            System.out.println(text);
        }
    }

    void reassignedParameter(Reader in, File file) throws IOException {
        try { // skipped: is not final or effectively final
            in = new FileReader(file);
        } finally {
            in.close();
        }
    }
}
