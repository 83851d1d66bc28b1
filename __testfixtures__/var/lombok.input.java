// javalift --no-compile
import lombok.val;

class Main {
    void run() {
        val text = new StringBuilder();
    }
}
