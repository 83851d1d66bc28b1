import java.io.*;

class HelperOnNextLine {
    int first(File file) throws IOException {
        Reader settings =
            readerOf(file);
        return settings.read();
    }

    private static Reader readerOf(File file) throws IOException {
        return new FileReader(file);
    }
}
