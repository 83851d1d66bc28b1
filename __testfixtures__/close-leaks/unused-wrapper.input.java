import java.io.*;

class Main {
    void header(File file) throws IOException {
        try (OutputStream out = new FileOutputStream(file)) { // skipped: never used
            new BufferedOutputStream(out);
            out.write(1);
        }
    }
}
