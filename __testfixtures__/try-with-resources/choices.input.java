import java.io.*;
import java.util.zip.GZIPInputStream;

class Choices {
    int atTheStart(File file, String encoding) throws IOException {
        Reader in = null;
        try {
            if (encoding == null) {
                in = new FileReader(file);
            } else {
                in = new InputStreamReader(new FileInputStream(file), encoding);
            }
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int beforeTheTry(File file, boolean zipped) throws IOException {
        InputStream in;
        if (zipped) in = new GZIPInputStream(new FileInputStream(file));
        else in = new FileInputStream(file);
        try {
            return in.read();
        } finally {
            in.close();
        }
    }

    int afterOtherWork(File file, boolean wanted) throws IOException {
        Reader in = null;
        try {
            System.out.println(file);
            if (wanted = !wanted) {
                in = new FileReader(file);
            } else {
                in = null;
            }
            return in == null ? -1 : in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    void armsOfSeveralLines(java.sql.Connection connection, boolean all) throws java.sql.SQLException {
        java.sql.PreparedStatement query = null;
        try {
            if (all) {
                query = connection.prepareStatement("delete from people "
                        + "where active = 0");
            } else {
                query = connection.prepareStatement("delete from people "
                        + "where city is null");
            }
            query.execute();
        } finally {
            if (query != null) query.close();
        }
    }

    int commentedArm(File file) throws IOException {
        Reader in = null;
        try { // skipped: comments would lose their place
            if (file != null) in = new FileReader(file);
            else in = new StringReader(""); //$NON-NLS-1$
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int erasedArm(File file, java.util.Queue<StringReader> idle) throws IOException {
        Reader in = null;
        try { // skipped: may get another type before Java 8
            if (file == null) in = idle.poll();
            else in = new FileReader(file);
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    void oneArmCanFailToClose(File file) throws IOException {
        OutputStream out = null;
        try { // unsafe: a failure to close `out` is ignored
            if (file == null) out = new ByteArrayOutputStream();
            else out = new FileOutputStream(file);
            out.write(1);
        } finally {
            try {
                if (out != null) out.close();
            } catch (IOException ignored) {
            }
        }
    }

    int armWithOtherWork(File file) throws IOException {
        Reader in = null;
        try { // skipped: is reassigned
            if (file == null) {
                System.out.println("no file");
                in = new StringReader("");
            } else {
                in = new FileReader(file);
            }
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int conditionReadsIt(File file) throws IOException {
        Reader in = null;
        try { // skipped: is used before it is opened
            if (in == null) in = new FileReader(file);
            else in = new StringReader("");
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    int innerChoice(File file, boolean again) throws IOException {
        Reader in = null;
        try { // skipped: is opened inside another statement
            while (again)
                if (file == null) in = new StringReader("");
                else in = new FileReader(file);
            return 0;
        } finally {
            if (in != null) in.close();
        }
    }

    int inferredArm(File file) throws IOException {
        Reader in = null;
        try { // skipped: may get another type before Java 8
            if (file == null) in = lookUp("reader");
            else in = new FileReader(file);
            return in.read();
        } finally {
            if (in != null) in.close();
        }
    }

    void mergedTypeArguments(Sink<Number> numbers, Sink<Object> objects, boolean wide) {
        Sink<? super Integer> sink = null;
        try { // skipped: may get another type before Java 8
            if (wide) sink = objects;
            else sink = numbers;
            sink.put(1);
        } finally {
            sink.close();
        }
    }

    <T> T lookUp(String name) {
        return null;
    }

    interface Sink<T> extends AutoCloseable {
        void put(T value);

        void close();
    }
}
