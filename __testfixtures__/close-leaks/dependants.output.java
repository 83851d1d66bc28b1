import java.io.*;
import java.sql.*;
import java.util.jar.*;

class Dependants {
    void wrappersSideBySide(File target) throws IOException {
        try (FileOutputStream file = new FileOutputStream(target)) {
            PrintWriter body = new PrintWriter(file);
            DataOutputStream header = new DataOutputStream(file);
            header.writeInt(1);
            body.print("text");
            body.close();
            header.close();
        }
    }

    static void finish(OutputStream out) throws IOException {
        out.write(0);
        out.close();
    }

    void helperWritesBeforeItCloses(File target) throws IOException {
        try (FileOutputStream out = new FileOutputStream(target)) { // skipped: while the wrapper is in use
            DataOutputStream header = new DataOutputStream(out);
            header.writeInt(1);
            finish(out);
        }
    }

    void cursor(Connection connection) throws SQLException {
        try (CallableStatement call = connection.prepareCall("{? = call people()}")) {
            call.execute();
            ResultSet rows = (ResultSet) call.getObject(1);
            while (rows.next()) System.out.println("row");
        }
        System.out.println("done");
    }

    void largeObject(Connection connection) throws SQLException {
        try (CallableStatement call = connection.prepareCall("{? = call story()}")) {
            call.execute();
            Object story = call.getObject(1);
            if (story instanceof Clob) System.out.println(((Clob) story).length());
        }
        System.out.println("done");
    }

    void plainValue(Connection connection) throws SQLException {
        Object count;
        try (CallableStatement call = connection.prepareCall("{? = call count()}")) {
            call.execute();
            count = call.getObject(1);
        }
        System.out.println((Integer) count);
    }

    String entryReadsTheManifest(File file) throws IOException {
        try (JarFile jar = new JarFile(file)) {
            JarEntry entry = jar.getJarEntry("a.txt");
            return entry.getAttributes().getValue("Version");
        }
    }

    JarEntry entryIsReturned(File file) throws IOException {
        JarFile jar = new JarFile(file);
        return jar.getJarEntry("a.txt");
    }
}
