// javalift --target 11
import java.io.*;

class Basket implements Serializable {
    private int items;

    Runnable emptier() {
        return new Runnable() {
            public void run() {
                items = 0;
            }
        };
    }

    public static void main(String[] args) {
        System.out.println(ObjectStreamClass.lookup(Basket.class).getSerialVersionUID());
    }
}
