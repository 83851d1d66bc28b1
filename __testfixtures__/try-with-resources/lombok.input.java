// javalift --no-compile
import java.io.*;
import lombok.Cleanup;

class Main {
    void copy(File from, File to) throws IOException {
        OutputStream out = null;
        try { // skipped: `@Cleanup` runs where a scope ends
            @Cleanup InputStream in = new FileInputStream(from);
            out = new FileOutputStream(to);
            out.write(in.read());
        } finally {
            if (out != null) out.close();
        }
    }
}
