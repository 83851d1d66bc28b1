// javalift --target 11
import java.io.*;

class Basket implements Serializable {
    private int items;

    Runnable emptier() {
        return () -> items = 0;
    }

    public static void main(String[] args) {
        System.out.println(ObjectStreamClass.lookup(Basket.class).getSerialVersionUID());
    }
}
