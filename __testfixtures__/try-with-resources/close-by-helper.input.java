import java.io.*;

class CloseByHelper {
    void onlyTheHelperThrows(String text) {
        StringReader in = new StringReader(text);
        try {
            in.markSupported();
            loudly(in);
        } catch (IOException e) {
            e.printStackTrace();
        } finally {
            in.close();
        }
    }

    static void loudly(Closeable it) throws IOException {
        it.close();
    }
}
