// javalift --no-compile
import java.io.*;
import java.util.*;
import lombok.*;

class Main {
    @Value
    static class Order {
        List<String> items;
    }

    void cleanedUp(Reader[] readers) throws IOException {
        for (int i = 0; i < readers.length; i++) {
            @Cleanup Reader current = readers[i];
            current.read();
        }
    }

    void keepsTheInferredType(List<String> names) {
        for (Iterator<?> it = names.iterator(); it.hasNext(); ) {
            val name = it.next();
            System.out.println(name);
        }
    }

    void generatedGetter(Order order) {
        for (Iterator<String> it = order.getItems().iterator(); it.hasNext(); ) {
            String item = it.next();
            System.out.println(item);
        }
    }
}
