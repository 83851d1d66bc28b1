import java.io.*;
import java.net.*;
import java.sql.*;
import java.util.*;
import java.util.logging.*;
import java.util.zip.*;

class HandedOut {
    interface Response {
        PrintWriter getWriter() throws IOException;

        void sendError(int status) throws IOException;
    }

    static class Transactions {
        static final ThreadLocal<Connection> CURRENT = new ThreadLocal<>();

        static Connection current() {
            return CURRENT.get();
        }

        static Connection begin(String url) throws SQLException {
            Connection connection = DriverManager.getConnection(url);
            CURRENT.set(connection);
            return connection;
        }

        static Connection connect(String url) throws SQLException {
            return DriverManager.getConnection(url);
        }

        static void rollBack() throws SQLException {
            CURRENT.get().rollback();
        }
    }

    static class Drivers {
        static {
            System.setProperty("drivers.loaded", "true");
        }

        static Reader open(String text) {
            return new StringReader(text);
        }

        static void release(Closeable resource) throws IOException {
            resource.close();
        }
    }

    static class Streams {
        static final List<String> NAMES = new ArrayList<>();

        static {
            NAMES.add("in");
        }

        static void release(Closeable resource) throws IOException {
            resource.close();
        }
    }

    void supplierIsUsed(Response response, String id) throws IOException {
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = response.getWriter();
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            response.sendError(400);
        } finally {
            if (out != null) out.close();
        }
    }

    void supplierIsNotUsed(Response response, String id) throws IOException {
        try (PrintWriter out = response.getWriter()) {
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            report(e);
        }
    }

    void takenBeforeTheTry(Response response, String id) throws IOException {
        try (PrintWriter out = response.getWriter()) {
            try {
                out.println(Integer.parseInt(id));
            } catch (NumberFormatException e) {
                response.sendError(400);
            }
        }
    }

    void throughAnIterator(List<Object> logs, String id) {
        Iterator<Object> each = logs.iterator();
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = (PrintWriter) each.next();
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            ((PrintWriter) logs.get(0)).println("failed");
        } finally {
            if (out != null) out.close();
        }
    }

    void fromAnArray(PrintWriter[] logs, String id) {
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = logs[0];
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            logs[0].println("failed");
        } finally {
            if (out != null) out.close();
        }
    }

    void ofAThread() throws SQLException {
        Connection connection = null;
        try { // unsafe: closed before code that may still use it
            connection = Transactions.current();
            check();
        } catch (IOException e) {
            Transactions.rollBack();
        } finally {
            if (connection != null) connection.close();
        }
    }

    void openedAndKept(String url) throws SQLException {
        Connection connection = null;
        try { // unsafe: closed before code that may still use it
            connection = Transactions.begin(url);
            check();
        } catch (IOException e) {
            Transactions.rollBack();
        } finally {
            if (connection != null) connection.close();
        }
    }

    void openedAnew(String url) throws SQLException {
        try (Connection connection = Transactions.connect(url)) {
            check();
        } catch (IOException e) {
            report(e);
        }
    }

    int helperInitializesItsClass(String text) throws IOException {
        Reader in = new StringReader(text);
        try { // unsafe: the `static` block of `Drivers` might no longer run
            return in.read();
        } finally {
            Drivers.release(in);
        }
    }

    int classIsInitializedAnyway(String text) throws IOException {
        try (Reader in = Drivers.open(text)) {
            return in.read();
        }
    }

    int blockOnlySetsUpItsClass(String text) throws IOException {
        try (Reader in = new StringReader(text)) {
            return in.read();
        }
    }

    static class ErrorPage {
        final Response response;

        ErrorPage(Response response) {
            this.response = response;
        }

        void show() throws IOException {
            response.sendError(400);
        }
    }

    void supplierIsKept(Response response, String id) throws IOException {
        ErrorPage page = new ErrorPage(response);
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = response.getWriter();
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            page.show();
        } finally {
            if (out != null) out.close();
        }
    }

    void castLater(Map<String, Object> context, String id) {
        Object attribute = context.get("out");
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = (PrintWriter) attribute;
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            ((PrintWriter) context.get("out")).println("failed");
        } finally {
            if (out != null) out.close();
        }
    }

    void addressIsOnlyPrinted(URL url) throws IOException {
        try (InputStream in = url.openConnection().getInputStream()) {
            Integer.parseInt("" + in.read());
        } catch (NumberFormatException e) {
            System.out.println("no number at " + url);
        }
    }

    void parentOfAResult(ResultSet rows) throws SQLException {
        Statement statement = null;
        try { // unsafe: closed before code that may still use it
            statement = rows.getStatement();
            Integer.parseInt(rows.getString(1));
        } catch (NumberFormatException e) {
            System.out.println(rows.getRow());
        } finally {
            if (statement != null) statement.close();
        }
    }

    protected PrintWriter createWriter() {
        return new PrintWriter(new StringWriter());
    }

    void overrideMayShareIt(String id) {
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = createWriter();
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            report(e);
        } finally {
            if (out != null) out.close();
        }
    }

    void classesLoadLazily(URL[] urls) throws Exception {
        Runnable plugin = null;
        URLClassLoader loader = null;
        try { // unsafe: closed before code that may still use it
            loader = new URLClassLoader(urls);
            plugin = (Runnable) loader.loadClass("Plugin").newInstance();
        } finally {
            if (plugin != null) plugin.run();
            if (loader != null) loader.close();
        }
    }

    static final Logger LOG = Logger.getLogger("job");

    void loggedTo(File file, String id) throws IOException {
        PrintStream out = null;
        try { // unsafe: closed before code that may still use it
            out = new PrintStream(file);
            Logger.getLogger("").addHandler(new StreamHandler(out, new SimpleFormatter()));
            Integer.parseInt(id);
        } catch (NumberFormatException e) {
            LOG.severe("failed");
        } finally {
            if (out != null) out.close();
        }
    }

    void checksumIsRead(File file, CRC32 sum) throws IOException {
        OutputStream out = null;
        try { // unsafe: closed before code that may still use it
            out = new GZIPOutputStream(new CheckedOutputStream(new FileOutputStream(file), sum));
            out.write(1);
        } finally {
            System.out.println(sum.getValue());
            if (out != null) out.close();
        }
    }

    void check() throws IOException {}

    void report(Exception e) {}
}
