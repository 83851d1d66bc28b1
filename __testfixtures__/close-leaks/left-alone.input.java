// javalift --target 8
import java.io.*;
import java.net.URLConnection;
import java.sql.*;
import java.util.*;
import java.util.concurrent.*;

class LeftAlone {
    final List<Object> kept = new ArrayList<>();

    void escapes(File file) throws IOException {
        kept.add(new FileInputStream(file));
    }

    ResultSet resultOutlivesTheMethod(Connection connection) throws SQLException {
        Statement statement = connection.createStatement();
        return statement.executeQuery("select 1");
    }

    void usedByAThread(File file) throws IOException {
        PrintWriter out = new PrintWriter(file);
        new Thread(() -> out.println("later")).start();
    }

    void holdsALock(File file) throws IOException {
        new RandomAccessFile(file, "rw").getChannel().lock();
    }

    int mayBeStandardInput(File file) throws IOException {
        InputStream in = file == null ? System.in : new FileInputStream(file); // skipped: opened elsewhere
        return in.read();
    }

    int wrappedWithTheCallers(InputStream given, File file) throws IOException {
        return new SequenceInputStream(given, new FileInputStream(file)).read(); // skipped: opened elsewhere
    }

    void canBeAskedForAgain(URLConnection connection) throws IOException {
        InputStream in = connection.getInputStream(); // skipped: asked for again
        if (in.read() < 0) in.close();
    }

    void mayBeStandardOutput(File file) throws IOException {
        Writer out = writerFor(file); // unsafe: a shared one
        out.write("text");
        out.close();
    }

    private static Writer writerFor(File file) throws IOException {
        return new OutputStreamWriter(file == null ? System.out : new FileOutputStream(file));
    }

    void calleeCanBeOverridden(File file) throws IOException {
        consume(new FileInputStream(file)); // skipped: an override of `consume`
    }

    protected void consume(InputStream in) throws IOException {
        in.read();
    }

    boolean onlySometimesOpened(File file) throws IOException {
        return file.exists() && new FileReader(file).ready(); // skipped: no `try` can begin
    }

    boolean closeWouldNotCompile(File file) throws FileNotFoundException {
        return new FileReader(file).markSupported(); // skipped: nothing here catches or declares
    }

    void evaluationOrder(File file) throws IOException {
        System.getProperties().load(new FileInputStream(file)); // unsafe: before `System.getProperties()`
    }

    void wrappedInEachRound(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) { // skipped: next round
            while (in.available() > 0) new DataInputStream(in).readInt();
        }
    }

    void carriedIntoTheNextRound(File[] files) throws IOException {
        Reader previous = null;
        for (File file : files) {
            Reader in = new FileReader(file); // skipped: next round
            if (previous != null) previous.read();
            previous = in;
        }
    }

    void executor(File file) {
        ExecutorService pool = Executors.newSingleThreadExecutor(); // skipped: for its owner to say
        pool.execute(file::delete);
    }

    static final class Counted implements AutoCloseable {
        int holders = 2;

        public void close() {
            holders--;
        }
    }

    void releasedTwice(File file) throws IOException {
        Counted lease = new Counted(); // skipped: closed twice in a row
        file.createNewFile();
        lease.close();
        lease.close();
    }
}
