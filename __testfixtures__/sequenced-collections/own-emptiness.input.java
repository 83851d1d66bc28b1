import java.util.AbstractList;

abstract class Main extends AbstractList<String> {
    @Override
    public boolean isEmpty() {
        return this.size() == 0 || this.get(0) == null; // skipped: calling itself
    }
}
