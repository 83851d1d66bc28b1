import java.io.*;

class Flags {
    int secondMayBeNull(File file) throws IOException {
        InputStream first = null, second = null;
        try {
            first = new FileInputStream(file); // leak-on-exception
            second = new FileInputStream(file); // closed
            return first.read() + second.read();
        } finally {
            second.close();
            first.close();
        }
    }

    int closedInOpeningOrder(File file) throws IOException {
        InputStream first = null, second = null;
        try {
            first = new FileInputStream(file); // closed
            second = new FileInputStream(file); // closed
            return first.read() + second.read();
        } finally {
            first.close();
            second.close();
        }
    }

    void assignedInCondition(File file) throws IOException {
        boolean exists = false;
        if (exists = file.exists()) new FileInputStream(file).read(); // leak
    }

    void setBeforeTheFailure(File file) throws IOException {
        boolean started = false;
        try {
            started = true;
            file.createNewFile();
        } catch (IOException e) {
            if (started) new FileOutputStream(file).write(0); // leak
        }
    }

    void setInAnEarlierRound(File[] files) throws IOException {
        boolean failed = false;
        for (File file : files) {
            InputStream in = new FileInputStream(file); // leak
            if (!failed) in.close();
            try {
                file.createNewFile();
            } catch (IOException e) {
                failed = true;
            }
        }
    }
}
