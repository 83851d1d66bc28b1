// javalift --unsafe
import java.io.*;
import java.util.Date;

class Scopes {
    final int first;

    Scopes(File file) throws IOException {
        Reader in = new FileReader(file);
        first = in.read();
        try { // skipped: uses `first`
            in.read();
        } finally {
            in.close();
            System.out.println(first);
        }
    }

    void assignedBeforeTheClose(File file) throws IOException {
        int length;
        Reader in = new FileReader(file);
        try { // skipped: uses `length`
            in.read();
        } finally {
            length = file.getName().length();
            in.close();
            System.out.println(length);
        }
    }

    void unsharedDeclaration(File file) throws IOException {
        try (Reader in = new FileReader(file)) {
            try { // unsafe: would also run when opening
                in.read();
            } finally {
                String name = file.getName();
                System.out.println(name);
            }
        } finally {
            System.out.println("done");
        }
    }

    int assignedByTheOpening() {
        int size;
        Writer out = open(size = 8);
        try { // skipped: nothing here catches
            System.out.println(out);
        } finally {
            quietly(out);
        }
        return size;
    }

    void unbracedBranch() throws IOException {
        try (InputStream in = Scopes.class.getResourceAsStream("settings")) {
            if (in != null) {
                int next = in.read();
                System.out.println(next);
            }
        }
    }

    Reader declaredBesideAResource(File file) throws IOException {
        Reader result = null;
        try (Reader in = new FileReader(file)) {
            System.out.println(file.getName());
            try (Reader other = new FileReader(file)) { // unsafe: would now also be closed
                result = new StringReader("" + in.read() + other.read());
            }
        }
        return result;
    }

    void typeHiddenWhereReused(File file) throws IOException {
        Reader in = new FileReader(file);
        try { // skipped: is reassigned
            in.read();
        } finally {
            in.close();
        }
        class Reader {}
        in = new StringReader("");
        in.read();
    }

    void catchEndsTheFailure(File file) throws IOException {
        try (Writer out = new FileWriter(file)) {
            try { // unsafe: is ignored now
                out.write("text");
                out.close();
            } catch (IOException e) {
                System.err.println(e);
            }
        }
    }

    Date clockIsReadAfterTheOpening(File file) throws IOException {
        Date opened;
        try (Reader in = new FileReader(file)) {
            opened = new Date();
            in.read();
        }
        return opened;
    }

    void braceInALiteral(File file) throws IOException {
        try (Reader in = new FileReader(file)) {
            in.read();
        } finally {
            System.out.print('}' + "}");
        }
    }

    void nameOutsideAscii(File file) throws IOException {
        try (Reader größe = new FileReader(file)) {
            größe.read();
        }
    }

    static Writer open(int size) {
        return new StringWriter(size).append("");
    }

    static void quietly(Closeable resource) {
        try {
            if (resource != null) resource.close();
        } catch (IOException ignored) {
        }
    }
}
