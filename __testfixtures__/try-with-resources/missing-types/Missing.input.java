import java.io.*;

class Missing {
    void handedOut(Response response, String id) {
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

    void wrapped(Response response, String id) {
        PrintWriter out = null;
        try { // unsafe: closed before code that may still use it
            out = new PrintWriter(response.getOutputStream());
            out.println(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            response.sendError(400);
        } finally {
            if (out != null) out.close();
        }
    }

    void onlyNamesAFile(Response response, String id) throws IOException {
        Writer out = null;
        try {
            out = new FileWriter(response.getFile());
            out.write(Integer.parseInt(id));
        } catch (NumberFormatException e) {
            response.sendError(400);
        } finally {
            if (out != null) out.close();
        }
    }
}
