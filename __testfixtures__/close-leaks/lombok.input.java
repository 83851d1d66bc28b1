// javalift --no-compile
import java.io.*;
import lombok.Cleanup;
import lombok.val;

class Main {
    int alreadyClosed(File file) throws IOException {
        @Cleanup InputStream in = new FileInputStream(file);
        return in.read();
    }

    void guarded(File file, java.util.concurrent.locks.Lock lock) throws IOException {
        InputStream in = new FileInputStream(file); // skipped: `@Cleanup` runs where a scope ends
        @Cleanup("unlock") java.util.concurrent.locks.Lock held = lock;
        in.read();
        in.close();
        System.out.println("still locked");
    }

    String inferred(File file) throws IOException {
        BufferedReader in = new BufferedReader(new FileReader(file));
        val line = in.readLine();
        in.close();
        return line.trim();
    }
}
