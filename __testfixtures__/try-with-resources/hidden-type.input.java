import java.io.*;

class Main {
    int read(File file) throws IOException {
        Reader in = null;
        class Reader {}
        try { // skipped: a local class hides the type
            in = new FileReader(file);
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }
}
