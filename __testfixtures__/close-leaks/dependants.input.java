// javalift --target 8
import java.io.*;
import java.net.ServerSocket;
import java.sql.*;
import java.util.*;
import java.util.jar.*;
import java.util.stream.Collectors;

class Dependants {
    void wrappersSideBySide(File target) throws IOException {
        FileOutputStream file = new FileOutputStream(target);
        PrintWriter body = new PrintWriter(file);
        DataOutputStream header = new DataOutputStream(file);
        header.writeInt(1);
        body.print("text");
        body.close();
        header.close();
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
        CallableStatement call = connection.prepareCall("{? = call people()}");
        call.execute();
        ResultSet rows = (ResultSet) call.getObject(1);
        while (rows.next()) System.out.println("row");
        System.out.println("done");
    }

    void largeObject(Connection connection) throws SQLException {
        CallableStatement call = connection.prepareCall("{? = call story()}");
        call.execute();
        Object story = call.getObject(1);
        if (story instanceof Clob) System.out.println(((Clob) story).length());
        System.out.println("done");
    }

    void plainValue(Connection connection) throws SQLException {
        CallableStatement call = connection.prepareCall("{? = call count()}");
        call.execute();
        Integer count = (Integer) call.getObject(1);
        System.out.println(count);
    }

    String entryReadsTheManifest(File file) throws IOException {
        JarFile jar = new JarFile(file);
        JarEntry entry = jar.getJarEntry("a.txt");
        return entry.getAttributes().getValue("Version");
    }

    JarEntry entryIsReturned(File file) throws IOException {
        JarFile jar = new JarFile(file);
        return jar.getJarEntry("a.txt");
    }

    Object elementIsReturned(Connection connection) throws SQLException {
        CallableStatement call = connection.prepareCall("{? = call people()}"); // skipped: as a `Clob` does
        call.execute();
        return call.getObject(1);
    }

    List<Object> elementsOutlastTheCloseAlready(Connection connection) throws SQLException {
        List<Object> all = new ArrayList<>();
        CallableStatement call = connection.prepareCall("{? = call people()}");
        Object first = call.getObject(1);
        all.add(call.getObject(2));
        call.close();
        all.add(first);
        return all;
    }

    void entriesInAList(File file) throws IOException {
        JarFile jar = new JarFile(file);
        List<JarEntry> entries = jar.stream().collect(Collectors.toList());
        for (JarEntry entry : entries) System.out.println(entry.getAttributes());
        System.out.println("done");
    }

    void entriesAreKept(File file, List<JarEntry> all) throws IOException {
        JarFile jar = new JarFile(file);
        jar.stream().forEach(entry -> all.add(entry));
    }

    void namesAreKept(File file, List<String> all) throws IOException {
        JarFile jar = new JarFile(file);
        jar.stream().forEach(entry -> all.add(entry.getName()));
    }

    static JarEntry onlyEntryOf(JarFile jar) throws IOException {
        try {
            return jar.entries().nextElement();
        } finally {
            jar.close();
        }
    }

    String helperClosesIt(File file) throws IOException {
        return onlyEntryOf(new JarFile(file)).getName();
    }

    void portAsALock(int port) throws IOException {
        new ServerSocket(port); // unsafe: its port would be free again
    }

    void keepsADatabaseAlive(String url, Runnable work) throws SQLException {
        Connection keepAlive = DriverManager.getConnection(url);
        work.run();
    }
}
