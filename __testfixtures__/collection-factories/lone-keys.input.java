import java.util.*;

class LoneKeys {
    static class Point {
        @Override
        public boolean equals(Object other) {
            return other instanceof Point;
        }
    }

    boolean withoutHashCode() {
        Set<Point> points = Collections.unmodifiableSet(new HashSet<>(Arrays.asList(new Point()))); // unsafe: hash code
        return points.contains(new Point());
    }

    boolean ofString() {
        Set<String> names = Collections.unmodifiableSet(new HashSet<>(Arrays.asList("a")));
        return names.contains("b");
    }
}
