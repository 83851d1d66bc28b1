// javalift --no-compile
import java.io.*;
import java.lang.Object;
import java.util.*;
import lombok.*;

class Main {
    @Value
    static class Order {
        List<String> items;
    }

    void cleanedUp(Reader[] readers) throws IOException {
        for (Reader reader : readers) {
            @Cleanup Reader current = reader;
            current.read();
        }
    }

    void keepsTheInferredType(List<String> names) {
        for (Object element : names) {
            val name = element;
            System.out.println(name);
        }
    }

    void generatedGetter(Order order) {
        for (String item : order.getItems()) {
            System.out.println(item);
        }
    }
}
