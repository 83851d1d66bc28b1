import java.io.*;

class Switches {
    void defaultBesideNull(Object key, File file) throws IOException {
        InputStream in = new FileInputStream(file); // closed
        switch (key) {
            case String text -> in.close();
            case null, default -> in.close();
        }
    }

    void noDefault(int key, File file) throws IOException {
        InputStream in = new FileInputStream(file); // leak
        switch (key) {
            case 1 -> in.close();
        }
    }

    void handlerOfAnotherArm(int key, File file) throws IOException {
        InputStream in = null;
        switch (key) {
            case 1 -> {
                try {
                    key++;
                } catch (RuntimeException e) {
                    in = new FileInputStream(file); // closed
                }
                if (in != null) in.close();
            }
            default -> key--;
        }
    }
}
