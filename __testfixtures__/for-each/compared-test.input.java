import java.util.Iterator;
import java.util.List;

class ComparedTest {
    void print(List<String> names) {
        Iterator<String> it = names.iterator();
        while (it.hasNext() == true) {
            System.out.println(it.next());
        }
    }

    void printAgain(List<String> names) {
        for (Iterator<String> it = names.iterator(); false != it.hasNext(); ) {
            System.out.println(it.next());
        }
    }

    void whenEmpty(List<String> names) {
        for (Iterator<String> it = names.iterator(); it.hasNext() == false; ) {
            System.out.println(it.next());
        }
    }
}
