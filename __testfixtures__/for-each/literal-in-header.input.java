import java.util.Map;

class LiteralInHeader {
    int sum(Map<String, int[]> bySign) {
        int sum = 0;
        for (int i = 0; i < bySign.get(";").length; i++) sum += bySign.get(";")[i];
        return sum;
    }
}
