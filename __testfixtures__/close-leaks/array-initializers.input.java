import java.io.*;
import java.util.*;

class Columns {
    static void read(File file) throws IOException {
        BufferedReader in = new BufferedReader(new FileReader(file));
        final String[] columns = {in.readLine(), in.readLine()};
        int count = in.read(), codes[] = {in.read()};
        List<?>[] grid[] = {
            {Arrays.asList(in.read())}, // the first row
            {},
        };
        in.close();
        System.out.println(Arrays.toString(columns) + count + codes[0] + Arrays.deepToString(grid));
    }

    public static void main(String[] args) throws IOException {
        File file = File.createTempFile("columns", ".txt");
        file.deleteOnExit();
        read(file);
    }
}
