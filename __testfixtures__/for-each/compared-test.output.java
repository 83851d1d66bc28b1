import java.util.Iterator;
import java.util.List;

class ComparedTest {
    void print(List<String> names) {
        for (String name : names) {
            System.out.println(name);
        }
    }

    void printAgain(List<String> names) {
        for (String name : names) {
            System.out.println(name);
        }
    }

    void whenEmpty(List<String> names) {
        for (Iterator<String> it = names.iterator(); it.hasNext() == false; ) {
            System.out.println(it.next());
        }
    }
}
