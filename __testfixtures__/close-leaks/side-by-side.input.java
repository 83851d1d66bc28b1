import java.io.*;
import java.util.Properties;

class SideBySide {
    void separate(Properties settings, File file) {
        try {
            settings.load(new FileInputStream("first"));
            InputStream second = new FileInputStream("second");
            settings.load(second);
            second.close();
            settings.load(new FileInputStream("third"));
        } catch (IOException e) {
            settings.clear();
        }
    }

    void chained(File file) throws IOException {
        InputStream first = new FileInputStream(file);
        InputStream second = new FileInputStream(file);
        first.read();
        InputStream third = new FileInputStream(file);
        second.read();
        third.read();
    }
}
