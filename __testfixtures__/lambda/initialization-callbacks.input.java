import java.util.concurrent.*;

class Callbacks {
    static String retry(Callable<String> attempt) {
        try {
            return attempt.call();
        } catch (Exception e) {
            return "failed";
        }
    }

    static class Host {
        static final String NAME = retry(new Callable<String>() { // unsafe: static initialization
            public String call() throws Exception {
                FutureTask<String> lookUp = new FutureTask<>(new Callable<String>() {
                    public String call() {
                        return "host";
                    }
                });
                new Thread(lookUp).start();
                return lookUp.get(5, TimeUnit.SECONDS);
            }
        });
    }

    static class User {
        static final String NAME = retry(() -> {
            FutureTask<String> lookUp = new FutureTask<>(new Callable<String>() { // unsafe: static initialization
                public String call() {
                    return "user";
                }
            });
            new Thread(lookUp).start();
            return lookUp.get(5, TimeUnit.SECONDS);
        });
    }

    static class Tool {
        static {
            try {
                final Process process = new ProcessBuilder("tool").start();
                new Thread(new Runnable() { // unsafe: static initialization
                    public void run() {
                        new java.util.Scanner(process.getInputStream()).forEachRemaining(System.out::println);
                    }
                }).start();
                process.waitFor();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static class Later {
        private static final Callable<String> PAUSE = new Callable<String>() {
            public String call() throws InterruptedException {
                Thread.sleep(1);
                return "later";
            }
        };

        static String pause() throws Exception {
            return PAUSE.call();
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(Host.NAME + " " + User.NAME + " " + Later.pause());
    }
}
