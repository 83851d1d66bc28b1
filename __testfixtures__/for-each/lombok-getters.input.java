// javalift --no-compile
import java.util.*;
import lombok.*;

class Main {
    @Data
    static class Inbox {
        private final List<Integer> jobs = new Vector<>();
    }

    int shared(Inbox inbox) {
        List<Integer> jobs = inbox.getJobs();
        int sum = 0;
        for (int i = 0; i < jobs.size(); i++) sum += jobs.get(i); // unsafe: another thread
        return sum;
    }

    @Getter
    private static class Node {
        private int weight;
    }

    static final List<Node> todo = new ArrayList<>();

    static Node growing() {
        return new Node() {
            @Override
            public int getWeight() {
                return todo.add(new Node()) ? 1 : 0;
            }
        };
    }

    int overridden() {
        int sum = 0;
        for (int i = 0; i < todo.size(); i++) sum += todo.get(i).getWeight(); // unsafe: `getWeight()` may change
        return sum;
    }
}
