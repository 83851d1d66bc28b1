import java.io.Serializable;
import java.util.List;

class Order implements Serializable {
    private final List<String> extras;
    private transient List<String> hints;

    Order(List<String> extras, List<String> hints) {
        this.extras = extras;
        this.hints = hints;
    }
}
