class Main {
    static void connect(Bus bus) {
        bus.subscribe(new Runnable() { // unsafe: identity
            public void run() {}
        });
        new Bus.Weak(new Runnable() { // unsafe: identity
            public void run() {}
        });
        System.out.println(bus.topicOf(new Comparable<String>() { // unsafe: `getClass()`
            public int compareTo(String other) {
                return 0;
            }
        }));
        System.out.println(bus.kindOf(new Runnable() {
            public void run() {}
        }));
    }

    public static void main(String[] args) {
        Bus bus = new Bus();
        connect(bus);
        connect(bus);
        System.out.println(bus.listeners.size());
    }
}
