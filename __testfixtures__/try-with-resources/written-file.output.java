import java.io.*;
import java.nio.file.Files;

class WrittenFile {
    void overwrittenOnFailure(File file, String number) throws IOException {
        PrintWriter out = null;
        try { // unsafe: would be closed before code that may still use it
            out = new PrintWriter(file);
            out.print(Integer.parseInt(number));
        } catch (NumberFormatException e) {
            Files.write(file.toPath(), new byte[0]);
        } finally {
            if (out != null) out.close();
        }
    }

    void measuredBeforeTheClose(String name) throws IOException {
        Writer out = null;
        try { // unsafe: would be closed before code that may still use it
            out = new BufferedWriter(new FileWriter(name));
            out.write("text");
        } finally {
            System.out.println(new File(name).length());
            if (out != null) out.close();
        }
    }

    void openedBefore(File file, String number) throws IOException {
        try (PrintWriter out = new PrintWriter(file)) {
            try {
                out.print(Integer.parseInt(number));
            } catch (NumberFormatException e) {
                keepCopyOf(file);
            }
        }
    }

    void onlyNamed(File file, String number) throws IOException {
        try (PrintWriter out = new PrintWriter(file)) {
            out.print(Integer.parseInt(number));
        } catch (NumberFormatException e) {
            System.err.println(file);
            throw new IOException(file.getName(), e);
        }
    }

    void measuredAfterTheClose(File file) throws IOException {
        try (Writer out = new FileWriter(file)) {
            out.write("text");
        } finally {
            System.out.println(file.length());
        }
    }

    void keepCopyOf(File file) {}
}
