// javalift --target 8 --no-compile
import java.util.function.IntSupplier;
import lombok.Getter;

@Getter
class Main {
    int count;
    int limit;
    IntSupplier readCount = new IntSupplier() {
        public int getAsInt() {
            return count;
        }
    };
    IntSupplier readLimit;

    Main() {
        limit = 3;
        readLimit = new IntSupplier() {
            public int getAsInt() {
                return limit;
            }
        };
    }

    void increase() {
        count++;
    }
}
