import java.io.*;
import java.text.ParseException;

/** In each method, only a failure after the first one leaves the stream open. */
class SecondFailures {
    void byCall(File file, int[] sizes) throws IOException {
        InputStream in = new FileInputStream(file); // leak-on-exception
        try {
            sizes[0] = 1;
            parse();
        } catch (ParseException e) {
            return;
        } catch (Throwable e) {
            in.close();
            throw e;
        }
        in.close();
    }

    void byThrowInExpression(File file, int[] sizes) throws IOException {
        InputStream in = new FileInputStream(file); // leak-on-exception
        try {
            sizes[0] = switch (sizes[1]) {
                case 1 -> 4;
                default -> throw new ParseException("size", 0);
            };
        } catch (ParseException e) {
            return;
        } catch (Throwable e) {
            in.close();
            throw e;
        }
        in.close();
    }

    void inHandler(File file, int[] sizes) throws IOException {
        InputStream in = new FileInputStream(file); // leak-on-exception
        try {
            sizes[0] = 1;
        } catch (Exception e) {
            sizes[1] = 1;
        }
        in.close();
    }

    void parse() throws ParseException {}
}
