// javalift --no-compile
import java.util.Objects;
import lombok.experimental.ExtensionMethod;

@ExtensionMethod(Objects.class)
class Main {
    int rank(String name) {
        if (name.equals("a")) return 1; // skipped: `@ExtensionMethod`
        else if (name.equals("b")) return 2;
        else if (name.equals("c")) return 3;
        return 0;
    }
}
