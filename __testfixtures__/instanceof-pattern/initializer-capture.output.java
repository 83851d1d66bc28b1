class InitializerCapture {
    static final Object SETTING = System.getProperty("user.name");
    static Runnable greeter;

    static {
        if (SETTING instanceof String s) {
            String name = s;
            greeter = new Runnable() {
                public void run() {
                    System.out.println(name);
                }
            };
        }
    }
}
