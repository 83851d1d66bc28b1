import java.util.concurrent.*;

class Settings {
    static final Settings SHARED = new Settings();
    static final Runnable AFTERWARDS = new Runnable() {
        public void run() {}
    };

    final String home = Background.compute(new Callable<String>() { // unsafe: static initialization
        public String call() {
            return "home";
        }
    });

    enum Mode {
        FAST;

        final String label;

        Mode() {
            label = Background.compute(new Callable<String>() { // unsafe: static initialization
                public String call() {
                    return "fast";
                }
            });
        }
    }

    static class Probe {
        static final BlockingQueue<String> ANSWERS = new LinkedBlockingQueue<>();

        static {
            new Thread(new Runnable() { // unsafe: static initialization
                public void run() {}
            }).start();
            try {
                ANSWERS.poll(1, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static class Daemon {
        static final BlockingQueue<String> WORK = new LinkedBlockingQueue<>();

        static {
            new Thread(new Runnable() {
                public void run() {
                    try {
                        WORK.take();
                    } catch (InterruptedException e) {
                        return;
                    }
                }
            }).start();
            WORK.poll();
        }
    }

    public static void main(String[] args) {
        System.out.println(SHARED.home + " " + Mode.FAST.label);
    }
}
