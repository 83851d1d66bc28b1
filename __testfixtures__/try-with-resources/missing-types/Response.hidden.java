import java.io.*;

interface Response {
    PrintWriter getWriter();

    OutputStream getOutputStream();

    File getFile();

    void sendError(int status);
}
