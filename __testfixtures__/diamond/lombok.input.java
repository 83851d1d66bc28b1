// javalift --target 11 --no-compile
import java.util.ArrayList;
import java.util.List;
import lombok.Getter;

class Main {
    List<String> names = new ArrayList<String>() { // skipped: methods that `@Getter` generates
        @Getter private int version;
    };
}
