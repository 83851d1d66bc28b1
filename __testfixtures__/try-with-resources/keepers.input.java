import java.io.*;
import java.util.*;

class Keepers {
    static class Job {
        static InputStream current;
        final InputStream in;

        Job(InputStream in) {
            this.in = in;
        }

        void start() {
            current = in;
        }
    }

    void keptUnderAnotherName(File file, Map<String, InputStream> all) throws IOException {
        Map<String, InputStream> open = all;
        InputStream in = null;
        try { // unsafe: before code that may still use it
            in = new FileInputStream(file);
            open.put("in", in);
        } finally {
            all.get("in").read();
            if (in != null) in.close();
        }
    }

    void handedOnByItsKeeper(File file) throws IOException {
        InputStream in = null;
        try { // unsafe: before code that may still use it
            in = new FileInputStream(file);
            new Job(in).start();
        } finally {
            Job.current.read();
            if (in != null) in.close();
        }
    }
}
