import java.io.*;
import java.util.Properties;

class SideBySide {
    void separate(Properties settings, File file) {
        try {
            try (FileInputStream in = new FileInputStream("first")) {
                settings.load(in);
            }
            try (InputStream second = new FileInputStream("second")) {
                settings.load(second);
            }
            try (FileInputStream in = new FileInputStream("third")) {
                settings.load(in);
            }
        } catch (IOException e) {
            settings.clear();
        }
    }

    void chained(File file) throws IOException {
        try (
            InputStream first = new FileInputStream(file);
            InputStream second = new FileInputStream(file)
        ) {
            first.read();
            try (InputStream third = new FileInputStream(file)) {
                second.read();
                third.read();
            }
        }
    }
}
