// javalift --target 8
import java.io.*;

class OutsideLists {
    void labelled(File file) throws IOException {
        Reader in = new FileReader(file);
        reading:
        try {
            if (!in.ready()) break reading;
            in.read();
        } finally {
            in.close();
        }
    }

    void labelledWithCatch(File file) throws IOException {
        Reader in = new FileReader(file);
        reading:
        try {
            if (!in.ready()) break reading;
            in.read();
        } catch (IOException e) {
            e.printStackTrace();
        } finally {
            in.close();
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
        Reader in = null;
        if (file.exists())
            try {
                System.out.println(file);
                in = new FileReader(file);
                in.read();
            } finally {
                if (in != null) in.close();
            }
    }

    void unbracedUnderNullTest() throws IOException {
        InputStream in = getClass().getResourceAsStream("a");
        if (in != null)
            try {
                in.read();
            } finally {
                in.close();
            }
    }

    void oneLine(File file) throws IOException {
        Reader in = null;
        try { System.out.println(file); in = new FileReader(file); in.read(); } finally { if (in != null) in.close(); }
    }

    void oneLineWithCatch(File file) throws IOException {
        Reader in = null;
        try { System.out.println(file); in = new FileReader(file); in.read(); }
        catch (FileNotFoundException e) { e.printStackTrace(); }
        finally { if (in != null) in.close(); }
    }
}
