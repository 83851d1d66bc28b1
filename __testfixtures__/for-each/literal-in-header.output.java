import java.util.Map;

class LiteralInHeader {
    int sum(Map<String, int[]> bySign) {
        int sum = 0;
        for (int value : bySign.get(";")) sum += value;
        return sum;
    }
}
