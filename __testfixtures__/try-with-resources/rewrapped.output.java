import java.io.*;
import java.util.zip.GZIPInputStream;

class Rewrapped {
    int buffered(File file) throws IOException {
        try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
            return in.read();
        }
    }

    int beforeTheTry(File file) throws IOException {
        // Reading byte by byte is slow.
        try (InputStream in = new BufferedInputStream(new FileInputStream(file), 4096)) {
            return in.read();
        }
    }

    int wrapperCanFail(File file) throws IOException {
        try (
            InputStream rawIn = new BufferedInputStream(new FileInputStream(file));
            InputStream in = new GZIPInputStream(rawIn)
        ) {
            return in.read();
        } catch (EOFException e) {
            return -1;
        }
    }

    int wrapperCanFailBeforeTheTry(File file) throws IOException {
        InputStream in = new FileInputStream(file);
        in = new GZIPInputStream(in);
        try { // skipped: wrapped before the `try`
            return in.read();
        } finally {
            in.close();
        }
    }

    int wrapperMayNotPassTheCloseOn(File file) throws IOException {
        InputStream in = null;
        try { // skipped: reassigned
            in = new FileInputStream(file);
            in = new FilterInputStream(in) { public void close() {} };
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int usedBeforeItIsWrapped(File file) throws IOException {
        InputStream in = null;
        try { // skipped: reassigned
            in = new FileInputStream(file);
            in.skip(4);
            in = new BufferedInputStream(in);
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int failureIsIgnored(File file) throws IOException {
        try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
            return in.read();
        }
    }
}
