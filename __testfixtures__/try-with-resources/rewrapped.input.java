import java.io.*;
import java.util.zip.GZIPInputStream;

class Rewrapped {
    int buffered(File file) throws IOException {
        InputStream in = null;
        try {
            in = new FileInputStream(file);
            in = new BufferedInputStream(in);
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int beforeTheTry(File file) throws IOException {
        InputStream in = new FileInputStream(file);
        // Reading byte by byte is slow.
        in = new BufferedInputStream(in, 4096);
        try {
            return in.read();
        } finally {
            in.close();
        }
    }

    int wrapperCanFail(File file) throws IOException {
        InputStream in = null;
        try {
            in = new FileInputStream(file);
            in = new BufferedInputStream(in);
            in = new GZIPInputStream(in);
            return in.read();
        } catch (EOFException e) {
            return -1;
        } finally {
            if (in != null) in.close();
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
        InputStream in = null;
        try {
            in = new FileInputStream(file);
            in = new BufferedInputStream(in);
            return in.read();
        } finally {
            try {
                if (in != null) in.close();
            } catch (IOException ignored) {
            }
        }
    }
}
