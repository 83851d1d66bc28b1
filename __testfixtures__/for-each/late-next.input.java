import java.util.Iterator;
import java.util.List;

class LateNext {
    void removeFirstBlank(List<String> lines) {
        boolean isDone = false;
        for (Iterator<String> it = lines.iterator(); it.hasNext(); ) { // skipped: could fail before the code ahead of it
            if (isDone) break;
            String line = it.next();
            if (line.isEmpty()) isDone = lines.remove(line);
        }
    }
}
