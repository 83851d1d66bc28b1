// javalift --target 8
import java.io.*;

class OutsideLists {
    void labelled(File file) throws IOException {
        reading:
        try (Reader in = new FileReader(file)) {
            if (!in.ready()) break reading;
            in.read();
        }
    }

    void labelledWithCatch(File file) throws IOException {
        try (Reader in = new FileReader(file)) {
            reading:
            try {
                if (!in.ready()) break reading;
                in.read();
            } catch (IOException e) {
                e.printStackTrace();
            }
        }
    }

    void finallyLeavesByTheLabel(File file, boolean isQuiet) throws IOException {
        Reader in = new FileReader(file);
        reading:
        try { // skipped: in another block
            in.read();
        } finally {
            in.close();
            if (isQuiet) break reading;
            System.out.println("done");
        }
    }

    void unbraced(File file) throws IOException {
        if (file.exists()) {
            System.out.println(file);
            try (Reader in = new FileReader(file)) {
                in.read();
            }
        }
    }

    void unbracedUnderNullTest() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("a")) {
            if (in != null) {
                in.read();
            }
        }
    }

    void oneLine(File file) throws IOException {
        System.out.println(file);
        try (Reader in = new FileReader(file)) {
            in.read();
        }
    }

    void oneLineWithCatch(File file) throws IOException {
        try {
            System.out.println(file);
            try (Reader in = new FileReader(file)) {
                in.read();
            }
        }
        catch (FileNotFoundException e) { e.printStackTrace(); }
    }
}
