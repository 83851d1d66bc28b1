import java.lang.annotation.*;
import java.util.*;

class InheritedNames {
    @Target(ElementType.TYPE_USE)
    @interface Checked {}

    interface Interceptor<T> {
        int RETRIES = 3;

        interface Chain {
            String proceed();
        }

        String intercept(Chain chain);
    }

    Interceptor<String> inParameter = new Interceptor<String>() {
        public String intercept(Chain chain) {
            return chain.proceed();
        }
    };

    Interceptor<String> inBody(int RETRIES) {
        return new Interceptor<String>() {
            public String intercept(Chain chain) {
                List<Chain> chains = Collections.nCopies(RETRIES, chain);
                return chains + Chain.class.getName();
            }
        };
    }

    Interceptor<String> annotated = new Interceptor<String>() { // skipped: `Chain` is inherited
        public String intercept(@Checked Chain chain) {
            return "";
        }
    };

    Interceptor<String> obscured(String Interceptor) {
        return new Interceptor<String>() { // skipped: is inherited
            public String intercept(Chain chain) {
                return "" + RETRIES;
            }
        };
    }
}
