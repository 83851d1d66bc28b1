// javalift --target 8 --no-compile
import java.util.function.IntSupplier;
import lombok.Getter;

@Getter
class Main {
    int count;
    int limit;
    IntSupplier readCount = () -> count;
    IntSupplier readLimit;

    Main() {
        limit = 3;
        readLimit = () -> limit;
    }

    void increase() {
        count++;
    }
}
