import java.io.*;
import java.util.*;

class Versions {
    public static void main(String[] args) {
        for (Class<?> type : Arrays.asList(Basket.class, History.class, Checked.class, Ledger.class))
            System.out.println(ObjectStreamClass.lookup(type).getSerialVersionUID());
    }
}

class Basket implements Serializable {
    private static final int LIMIT = 10;
    private int items;
    int visits;

    void tasks(List<Runnable> tasks) {
        tasks.add(new Runnable() { // unsafe: accessor that javac adds for `items`
            public void run() {
                items = 0;
            }
        });
        tasks.add(new Runnable() { // unsafe: `assert`
            public void run() {
                assert visits > 0;
            }
        });
        tasks.add(new Runnable() {
            public void run() {
                visits = LIMIT;
            }
        });
    }
}

class History extends ArrayList<String> {
    Runnable trimmer() {
        return new Runnable() { // unsafe: accessor that javac adds for `removeRange`
            public void run() {
                removeRange(0, 1);
            }
        };
    }
}

class Checked implements Serializable {
    int size;

    Runnable checker() {
        assert size >= 0;
        return new Runnable() {
            public void run() {
                assert size > 0;
            }
        };
    }
}

class Ledger implements Serializable {
    private int total;

    class Page {
        private int lines;

        Runnable counter() {
            return new Runnable() { // unsafe: numbers of the accessors
                public void run() {
                    lines++;
                }
            };
        }

        void add() {
            total++;
        }
    }
}

class Pinned implements Serializable {
    private static final long serialVersionUID = 1L;
    private int count;

    Runnable counter() {
        return new Runnable() {
            public void run() {
                count++;
            }
        };
    }
}

class Form extends javax.swing.JPanel {
    private int clicks;

    Runnable counter() {
        return new Runnable() {
            public void run() {
                clicks++;
            }
        };
    }
}
