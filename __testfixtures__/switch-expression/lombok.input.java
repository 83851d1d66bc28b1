// javalift --no-compile
import java.io.*;
import lombok.Cleanup;

class Main {
    String state;

    void load(int kind, File file) throws IOException {
        switch (kind) {
            case 1: {
                @Cleanup Reader in = new FileReader(file);
                state = "read";
                break;
            }
            default:
                state = "idle";
        }
    }
}
