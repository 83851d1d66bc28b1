import java.io.*;
import java.util.zip.GZIPInputStream;

class Rewrapped {
    int leak(File file) throws IOException {
        try (
            InputStream rawIn = new FileInputStream(file);
            InputStream in = new GZIPInputStream(rawIn)
        ) {
            return in.read();
        }
    }

    void closedIfNothingThrows(File file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file))) {
            out.write(1);
        }
    }
}
