import java.io.*;

class CloseByHelper {
    void onlyTheHelperThrows(String text) {
        try (StringReader in = new StringReader(text)) {
            in.markSupported();
            loudly(in);
        } catch (IOException e) {
            e.printStackTrace();
        }
    }

    static void loudly(Closeable it) throws IOException {
        it.close();
    }
}
