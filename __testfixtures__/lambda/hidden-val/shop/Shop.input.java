// javalift --no-compile
package shop;

import depot.Depot;
import lombok.val;

class Shop {
    Runnable restock() {
        val goods = Depot.fetch();
        return new Runnable() { // skipped: cannot capture `goods`
            public void run() {
                Depot.store(goods);
            }
        };
    }
}
