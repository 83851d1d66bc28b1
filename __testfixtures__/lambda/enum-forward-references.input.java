import java.util.function.Supplier;

enum Light {
    RED(new Supplier<Object>() { // skipped: `GREEN`
        public Object get() {
            return Light.GREEN;
        }
    }),
    GREEN(new Supplier<Object>() {
        public Object get() {
            return Light.RED.name() + Light.LIMIT;
        }
    }),
    OFF(new Supplier<Object>() { // skipped: `OFF`
        public Object get() {
            return Light.OFF;
        }
    });

    static final int LIMIT = 3;

    Light(Supplier<Object> next) {}
}
