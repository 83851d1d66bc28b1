import java.io.*;

class Parts {
    static InputStream last;

    static void readAfterwards(File file) throws IOException {
        try (
            InputStream body = new FileInputStream(file);
            InputStream all = new SequenceInputStream(new FileInputStream(file), body)
        ) {
            System.out.println(all.read());
            System.out.println(body.read());
        }
    }

    static void wrappedAgain(File file) throws IOException {
        // skipped: next round
        try (InputStream body = new FileInputStream(file)) {
            for (int round = 0; round < 2; round++) {
                Reader all = new InputStreamReader(new SequenceInputStream(body, new FileInputStream(file))); // skipped: still needed
                System.out.println(all.read());
            }
        }
    }

    static void kept(File file) throws IOException {
        InputStream body = new FileInputStream(file);
        last = body;
        InputStream all = new SequenceInputStream(new FileInputStream(file), body); // skipped: still needed
        System.out.println(all.read());
    }

    static void onlyTogether(File file) throws IOException {
        try (InputStream body = new FileInputStream(file)) {
            System.out.println(body.read());
            try (InputStream all = new SequenceInputStream(new FileInputStream(file), body)) {
                System.out.println(all.read());
            }
        }
    }

    public static void main(String[] args) throws IOException {
        File file = File.createTempFile("parts", ".txt");
        file.deleteOnExit();
        readAfterwards(file);
        wrappedAgain(file);
        kept(file);
        System.out.println(last.read());
        onlyTogether(file);
    }
}
