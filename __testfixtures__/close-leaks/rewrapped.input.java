import java.io.*;
import java.util.zip.GZIPInputStream;

class Rewrapped {
    int leak(File file) throws IOException {
        InputStream in = new FileInputStream(file);
        in = new GZIPInputStream(in);
        return in.read();
    }

    void closedIfNothingThrows(File file) throws IOException {
        OutputStream out = new FileOutputStream(file);
        out = new BufferedOutputStream(out);
        out.write(1);
        out.close();
    }
}
