import java.util.concurrent.*;

class Background {
    static String compute(Callable<String> work) {
        FutureTask<String> task = new FutureTask<>(work);
        new Thread(task).start();
        try {
            return task.get(5, TimeUnit.SECONDS);
        } catch (Exception e) {
            return "failed";
        }
    }
}
