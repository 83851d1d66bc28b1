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
        Reader in = new FileReader(file);
        try { // unsafe: would also run when opening
            in.read();
        } finally {
            String name = file.getName();
            System.out.println(name);
            in.close();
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
        InputStream in = Scopes.class.getResourceAsStream("settings");
        if (in != null)
            try {
                int next = in.read();
                System.out.println(next);
            } finally {
                in.close();
            }
    }

    Reader declaredBesideAResource(File file) throws IOException {
        Reader in = new FileReader(file);
        Reader result = null, other = null;
        System.out.println(file.getName());
        try { // unsafe: would now also be closed
            other = new FileReader(file);
            result = new StringReader("" + in.read() + other.read());
        } finally {
            if (other != null) other.close();
            in.close();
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
        Writer out = new FileWriter(file);
        try { // unsafe: is ignored now
            out.write("text");
            out.close();
        } catch (IOException e) {
            System.err.println(e);
        } finally {
            quietly(out);
        }
    }

    Date clockIsReadAfterTheOpening(File file) throws IOException {
        Reader in = new FileReader(file);
        Date opened = new Date();
        try {
            in.read();
        } finally {
            in.close();
        }
        return opened;
    }

    void braceInALiteral(File file) throws IOException {
        Reader in = null;
        try {
            in = new FileReader(file);
            in.read();
        } finally {
            System.out.print('}' + "}");
            if (in != null) in.close();
        }
    }

    void nameOutsideAscii(File file) throws IOException {
        Reader größe = new FileReader(file);
        try {
            größe.read();
        } finally {
            quietly(größe);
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
