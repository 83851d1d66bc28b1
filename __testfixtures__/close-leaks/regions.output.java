// javalift --target 11
import java.io.*;
import java.net.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.util.*;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.*;

class Regions {
    int count;

    class Snapshot {
        final int seen;

        Snapshot() {
            seen = count;
        }
    }

    public static void main(String[] args) throws Exception {
        File file = File.createTempFile("regions", ".txt");
        Regions it = new Regions();
        it.thrownAway(file.toPath());
        it.closedUnderItsWrapper(file, true);
        it.wrapperClosedOnOnePath(file, true);
        System.out.println(it.readsTheOuterObject(file) + " " + it.named(file) + " " + file.delete());
    }

    Date readsTheClock(File file) throws IOException {
        Date done;
        try (Reader in = new FileReader(file)) {
            in.read();
            done = new Date();
        }
        return done;
    }

    int readsTheOuterObject(File file) throws IOException {
        Snapshot snapshot;
        try (Reader in = new FileReader(file)) {
            count = in.read();
            snapshot = new Snapshot();
        }
        return snapshot.seen;
    }

    int laterDeclaratorWouldHide(File file) throws IOException {
        Reader in = new FileReader(file); // skipped: cannot be declared before it
        int sum = in.read() + count, count = 2;
        in.close();
        return sum + count;
    }

    void readInItsOwnOpening(File file, File other) throws IOException {
        Reader in = null;
        in = new FileReader(in == null ? file : other); // skipped: is used before it is opened
        in.read();
    }

    void thrownAway(Path path) throws IOException {
        try (InputStream ignored = Regions.class.getResourceAsStream("missing")) {}
        Files.newOutputStream(path).close();
    }

    void wrapperClosedOnOnePath(File file, boolean early) throws IOException {
        try (
            OutputStream out = new FileOutputStream(file);
            OutputStream buffered = new BufferedOutputStream(out)
        ) {
            buffered.write(1);
            if (early) buffered.close();
        }
    }

    void closedUnderItsWrapper(File file, boolean abort) throws IOException {
        try (OutputStream out = new FileOutputStream(file)) {
            // skipped: closed while the wrapper is in use
            OutputStream zip = new GZIPOutputStream(out);
            zip.write(1);
            if (abort) {
                out.close();
                System.out.println("aborted");
                return;
            }
            zip.close();
        }
    }

    int named(File file) throws IOException {
        try (Reader in = new FileReader(file)) {
            count = in.read();
            return in.read();
        }
    }

    void listensWithoutBeingNamed(java.util.function.IntConsumer client) throws IOException {
        try (ServerSocket server = new ServerSocket(0)) {
            int port = server.getLocalPort();
            client.accept(port);
        }
    }

    Object imageStreamClosesOnlyOnce(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            ImageInputStream image = new MemoryCacheImageInputStream(in);
            return ImageIO.read(image);
        }
    }

    int keysNeedTheSelector() throws IOException {
        try (Selector selector = Selector.open()) {
            Set<SelectionKey> keys = selector.keys();
            return keys.size();
        }
    }
}
