import java.io.*;
import java.sql.*;
import lombok.Cleanup;

class Cleaned {
    int read(File file) throws IOException {
        @Cleanup InputStream in = new FileInputStream(file); // try-with-resources
        return new DataInputStream(in).readInt();
    }

    int readThroughWrapper(File file) throws IOException {
        InputStream raw = new FileInputStream(file); // try-with-resources
        @Cleanup InputStream in = new BufferedInputStream(raw);
        return in.read();
    }

    boolean query(Connection connection) throws SQLException {
        @Cleanup Statement statement = connection.createStatement(); // try-with-resources
        ResultSet rows = statement.executeQuery("select 1"); // try-with-resources
        return rows.next();
    }

    int forgotten(File file) throws IOException {
        @Cleanup InputStream first = new FileInputStream(file); // try-with-resources
        InputStream second = new FileInputStream(file); // leak
        return first.read() + second.read();
    }
}
