import java.io.*;
import java.util.*;

class Columns {
    static void read(File file) throws IOException {
        final String[] columns;
        int count, codes[];
        List<?>[] grid[];
        try (BufferedReader in = new BufferedReader(new FileReader(file))) {
            columns = new String[] {in.readLine(), in.readLine()};
            count = in.read();
            codes = new int[] {in.read()};
            grid = new List<?>[][] {
                {Arrays.asList(in.read())}, // the first row
                {},
            };
        }
        System.out.println(Arrays.toString(columns) + count + codes[0] + Arrays.deepToString(grid));
    }

    public static void main(String[] args) throws IOException {
        File file = File.createTempFile("columns", ".txt");
        file.deleteOnExit();
        read(file);
    }
}
