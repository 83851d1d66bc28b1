import java.io.*;

class Reset {
    int closedAndForgotten(File file) throws IOException {
        InputStream in = null;
        in = new FileInputStream(file);
        int first = in.read();
        in.close();
        in = null;
        return first;
    }

    void underItsNullTest(File file) throws IOException {
        OutputStream out = new FileOutputStream(file);
        out.write(1);
        if (out != null) {
            out.close();
            out = null;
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
