import java.io.*;

class Reset {
    int closedAndForgotten(File file) throws IOException {
        int first;
        try (InputStream in = new FileInputStream(file)) {
            first = in.read();
        }
        return first;
    }

    void underItsNullTest(File file) throws IOException {
        try (OutputStream out = new FileOutputStream(file)) {
            out.write(1);
        }
    }

    void theNextRoundSeesTheNull(File file) throws IOException {
        InputStream in = new FileInputStream(file); // skipped: reassigned
        while (in != null) {
            if (in.read() >= 0) continue;
            in.close();
            in = null;
        }
    }
}
