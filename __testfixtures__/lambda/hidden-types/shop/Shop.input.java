// javalift --target 11
package shop;

import depot.Depot;
import depot.Depot.Crate;
import java.util.function.*;

public class Shop {
    public static void main(String[] args) {
        Runnable open = new Runnable() {
            public void run() {
                Depot.open();
            }
        };
        Runnable fetch = new Runnable() {
            public void run() {
                Depot.fetch();
            }
        };
        Consumer<Crate> store = new Consumer<Crate>() {
            public void accept(Crate crate) {
                Depot.store(crate);
            }
        };
        Depot.order(new Supplier<Crate>() {
            public Crate get() {
                return null;
            }
        });
        var goods = Depot.fetch();
        Runnable restock = new Runnable() { // skipped: cannot capture `goods`
            public void run() {
                Depot.store(goods);
            }
        };
        Depot.Source source = new Depot.Source() { // skipped: access to `depot.Goods`
            public Crate next() {
                return null;
            }
        };
        Depot.Sink<Crate> sink = new Depot.Sink<Crate>() { // skipped: access to `depot.Goods`
            public void accept(Crate crate) {}
        };
        System.out.println("linked");
    }
}
